// The light of scene/light.rs: its direction, and its ambient, diffuse and squarest figures.
uniform vec3 towardsLight;
uniform vec3 light;
uniform mat3 rotation;
// 0 for a flat picture, which is not lit.
uniform float lit;

vec3 shade(vec3 colour, vec3 normal) {
  float brightness = light.x + light.y * min(dot(rotation * normal, towardsLight), light.z);
  return colour * mix(1.0, brightness, lit * min(length(normal), 1.0));
}
