uniform mat4 projection;
// Half of the canvas, in device pixels.
uniform vec2 halfSize;
uniform float pixel;
// Lines come this much nearer for each pixel of width, to stay clear of the faces they lie on.
uniform float lift;
// Which end (0 or 1), and which side (-1 or 1).
in vec2 corner;
in vec3 start;
// The other end, and the width.
in vec4 finish;
in vec4 colour;
out vec4 paint;

void main() {
  vec4 from = projection * vec4(start, 1.0);
  vec4 to = projection * vec4(finish.xyz, 1.0);
  from /= from.w;
  to /= to.w;
  vec2 along = normalize((to.xy - from.xy) * halfSize + 1e-6);
  vec2 offset = (vec2(-along.y, along.x) * corner.y + along * (2.0 * corner.x - 1.0)) * 0.5 * finish.w * pixel;
  vec4 point = mix(from, to, corner.x);
  gl_Position = vec4(point.xy + offset / halfSize, point.z - lift * finish.w, 1.0);
  paint = colour;
}
