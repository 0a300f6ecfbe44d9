uniform vec3 cell;
// The gradient and base of a cell's share of the greatest weight; all zero without fills.
uniform vec4 fills;
uniform vec4 fillColour;
uniform vec4 edgeColour;
// Device pixels to a pixel of line width.
uniform float pixel;
in vec3 world;
in vec4 paint;
in vec4 kind;
out vec4 result;

void main() {
  vec3 normal = kind.xyz;
  vec3 side = max(cell, 1e-7);
  vec3 at = world / side - 0.5 * normal;
  vec3 across = dFdx(at);
  vec3 down = dFdy(at);
  vec3 perPixel = max(sqrt(across * across + down * down), 1e-9);
  // Cells fade in as they grow, and go on showing on one axis when they are too fine on the other.
  vec3 shown = smoothstep(3.0, 8.0, 1.0 / (perPixel * pixel)) * step(2e-6, cell) * (1.0 - abs(normal));

  float share = clamp(fills.w + dot(fills.xyz, floor(at) * side), 0.0, 1.0);
  vec3 colour = mix(paint.rgb, fillColour.rgb, kind.w * share);

  vec3 away = (0.5 - abs(fract(at) - 0.5)) / perPixel;
  vec3 edges = clamp(0.4 * pixel + 0.5 - away, 0.0, 1.0) * shown;
  float edge = 0.45 * kind.w * max(edges.x, max(edges.y, edges.z));
  result = vec4(mix(shade(colour, normal), edgeColour.rgb, edge), paint.a);
}
