// The shadow of scene/floor.rs, worked out at the vertices of a fixed mesh.
uniform mat4 projection;
// The low and the high corner of the part of the floor that the mesh covers.
uniform vec4 extent;
// For each rectangle of the shadow, the x at which it ends and the two ends of its y.
uniform vec3 shadows[32];
uniform int shadowCount;
uniform float slant;
// From 0 to 1 on both axes.
in vec2 corner;
out vec2 world;
// The signed distance to the shadow's outline, in half widths of its soft edge.
out float outside;

void main() {
  world = mix(extent.xy, extent.zw, corner);
  float behind = max(-world.y, 0.0);
  vec2 at = world - vec2(slant * behind, 0.0);
  float nearest = 9.0;
  for (int i = 0; i < shadowCount; i++) {
    vec3 shadow = shadows[i];
    vec2 beyond = max(vec2(0.0, shadow.y) - at, at - shadow.xz);
    nearest = min(nearest, length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0));
  }
  outside = nearest / (0.024 + 0.3 * behind);
  gl_Position = projection * vec4(world, 0.0, 1.0);
}
