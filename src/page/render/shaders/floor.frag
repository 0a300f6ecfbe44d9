uniform vec4 paper;
uniform vec4 shadowColour;
uniform vec4 lineColour;
// The distance between the grid's lines, and the corner at which they end.
uniform vec4 grid;
// Device pixels to a pixel of line width.
uniform float pixel;
in vec2 world;
in float outside;
out vec4 result;

void main() {
  vec2 at = world / grid.xy;
  vec2 away = (0.5 - abs(fract(at) - 0.5)) / max(fwidth(at), 1e-9);
  vec2 lines = clamp(0.5 * pixel + 0.5 - away, 0.0, 1.0);
  vec2 within = step(0.0, world) * step(world, grid.zw);
  vec3 colour = mix(paper.rgb, shadowColour.rgb, shadowColour.a * smoothstep(-1.0, 1.0, -outside));
  result = vec4(mix(colour, lineColour.rgb, lineColour.a * max(lines.x, lines.y) * within.x * within.y), 1.0);
}
