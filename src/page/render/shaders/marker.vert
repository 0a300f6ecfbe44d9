uniform mat4 projection;
uniform vec3 sides;
uniform vec3 shift;
uniform vec4 colour;
// 0 for the outline, which is not lit.
uniform float solid;
in vec3 position;
in vec3 normal;
in vec3 centre;
out vec4 paint;

void main() {
  gl_Position = projection * vec4(centre + shift + position * sides, 1.0);
  paint = vec4(mix(colour.rgb, shade(colour.rgb, normal) * mix(1.0, 1.06, relief), solid), colour.a);
}
