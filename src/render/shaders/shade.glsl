// The same light as `brightness` in scene/view/camera.rs. Flat pictures are not lit.
uniform mat3 rotation;
uniform float lit;

vec3 shade(vec3 colour, vec3 normal) {
  float brightness = 0.79 + 0.23 * min(dot(rotation * normal, vec3(-0.42, 0.72, 0.55)), 0.9);
  return colour * mix(1.0, brightness, lit * min(length(normal), 1.0));
}
