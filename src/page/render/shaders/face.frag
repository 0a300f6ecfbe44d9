uniform vec3 cell;
// The gradient and base of a cell's share of the greatest weight; all zero without fills.
uniform vec4 fills;
uniform vec4 fillColour;
uniform float rampPower;
// The opacity of each of these three is its strength.
uniform vec4 rampTint;
uniform vec4 edgeColour;
uniform vec4 shadowColour;
uniform float edgeWidth;
// How far the shade of a crease reaches.
uniform float occlusion;
// Device pixels to a pixel of line width.
uniform float pixel;
in vec3 world;
in vec4 paint;
in vec4 kind;
in vec3 fromWalls;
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
  float t = kind.w * pow(share, rampPower);
  vec3 colour = mix(mix(paint.rgb, fillColour.rgb, t), rampTint.rgb, rampTint.a * 4.0 * t * (1.0 - t));

  vec3 nearWall = clamp(1.0 - fromWalls / max(occlusion, 1e-9), 0.0, 1.0) * sign(occlusion);
  vec3 open = 1.0 - kind.w * shadowColour.a * nearWall * nearWall;
  colour = mix(shadowColour.rgb, shade(colour, normal), open.x * open.y * open.z);

  vec3 away = (0.5 - abs(fract(at) - 0.5)) / perPixel;
  vec3 edges = clamp(0.5 * edgeWidth * pixel + 0.5 - away, 0.0, 1.0) * shown;
  float edge = edgeColour.a * kind.w * max(edges.x, max(edges.y, edges.z));
  result = vec4(mix(colour, edgeColour.rgb, edge), paint.a);
}
