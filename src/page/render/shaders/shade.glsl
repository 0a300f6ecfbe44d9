// The light of scene/light.rs: its direction, and its ambient, diffuse and squarest figures.
uniform vec3 towardsLight;
uniform vec3 light;
uniform mat3 rotation;
// The share of its contrast that is used, which is 0 for a flat picture.
uniform float relief;

vec3 shade(vec3 colour, vec3 normal) {
  float brightness = light.x + light.y * min(dot(rotation * normal, towardsLight), light.z);
  return colour * mix(1.0, brightness, relief * min(length(normal), 1.0));
}
