uniform mat4 projection;
// Faces grow by this much, which closes the cracks where a corner of one meets the side of another.
uniform float overlap;
in vec3 position;
in vec3 outwards;
in vec4 colour;
// The normal, and 1 if the face is made of cells.
in vec4 facing;
// Where the walls are that rise from the face.
in vec3 walls;
out vec3 world;
out vec4 paint;
out vec4 kind;
out vec3 fromWalls;

void main() {
  world = position;
  paint = colour;
  kind = facing;
  fromWalls = position - walls;
  gl_Position = projection * vec4(position + overlap * outwards, 1.0);
}
