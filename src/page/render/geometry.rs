//! A scene's buffers on the GPU. Dropping them frees them.

use glam::Vec3;
use staircase_scene::Scene;
use staircase_scene::shapes::{Shape, normal};
use staircase_scene::view::{MarkerIndex, without_hidden};
use strum::VariantArray;
use three_d::core::{BufferDataType, Context, InstanceBuffer, VertexBuffer};

/// The number of squares along a side of the floor's mesh.
const FLOOR_MESH: u16 = 56;

/// The corners of the triangles that fan out over a convex polygon.
fn fan(polygon: &[Vec3]) -> impl Iterator<Item = Vec3> {
    polygon[1..].windows(2).flat_map(|pair| [polygon[0], pair[0], pair[1]])
}

pub struct Faces {
    pub positions: VertexBuffer<[f32; 3]>,
    pub outwards: VertexBuffer<[f32; 3]>,
    pub colours: VertexBuffer<[f32; 4]>,
    pub facings: VertexBuffer<[f32; 4]>,
    pub walls: VertexBuffer<[f32; 3]>,
}

impl Faces {
    fn new(context: &Context, scene: &Scene, opaque: bool) -> Self {
        let (mut positions, mut outwards, mut colours, mut facings, mut walls) =
            (Vec::new(), Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for face in scene.faces.iter().filter(|face| face.colour.is_opaque() == opaque) {
            positions.extend(fan(&face.points).map(|point| point.to_array()));
            let [low, high] = face.bounds();
            let middle = low.midpoint(high);
            outwards.extend(
                fan(&face.points)
                    .map(|point| ((point - middle).signum() * (1.0 - face.normal.abs())).to_array()),
            );
            walls.resize(positions.len(), face.walls.to_array());
            colours.resize(positions.len(), face.colour.floats());
            facings.resize(positions.len(), face.normal.extend(face.cells.into()).to_array());
        }
        Self {
            positions: VertexBuffer::new_with_data(context, &positions),
            outwards: VertexBuffer::new_with_data(context, &outwards),
            colours: VertexBuffer::new_with_data(context, &colours),
            walls: VertexBuffer::new_with_data(context, &walls),
            facings: VertexBuffer::new_with_data(context, &facings),
        }
    }
}

pub struct Lines {
    pub starts: InstanceBuffer<[f32; 3]>,
    pub finishes: InstanceBuffer<[f32; 4]>,
    pub colours: InstanceBuffer<[f32; 4]>,
}

pub struct Geometry {
    pub opaque: Faces,
    pub translucent: Faces,
    pub lines: Lines,
    /// One buffer for each of the scene's groups of markers, without those that give way.
    pub centres: Vec<InstanceBuffer<[f32; 3]>>,
    hidden_markers: Option<Vec<MarkerIndex>>,
}

fn instances<T, const N: usize>(
    context: &Context,
    things: &[T],
    attribute: impl Fn(&T) -> [f32; N],
) -> InstanceBuffer<[f32; N]>
where
    [f32; N]: BufferDataType,
{
    InstanceBuffer::new_with_data(context, &things.iter().map(attribute).collect::<Vec<_>>())
}

impl Geometry {
    pub fn new(context: &Context, scene: &Scene) -> Self {
        Self {
            opaque: Faces::new(context, scene, true),
            translucent: Faces::new(context, scene, false),
            lines: Lines {
                starts: instances(context, &scene.lines, |line| line.ends[0].to_array()),
                finishes: instances(context, &scene.lines, |line| line.ends[1].extend(line.width).to_array()),
                colours: instances(context, &scene.lines, |line| line.colour.floats()),
            },
            centres: Vec::new(),
            hidden_markers: None,
        }
    }

    /// Sends the markers' centres, unless the same markers gave way in the last frame.
    pub fn update_markers(&mut self, context: &Context, scene: &Scene, hidden_markers: Vec<MarkerIndex>) {
        if self.hidden_markers.as_ref() == Some(&hidden_markers) {
            return;
        }
        self.centres.clear();
        for (group, markers) in scene.markers.iter().enumerate() {
            let centres = without_hidden(markers.centres.iter().copied(), group, &hidden_markers);
            self.centres.push(instances(context, &centres, Vec3::to_array));
        }
        self.hidden_markers = Some(hidden_markers);
    }
}

type Mesh = (VertexBuffer<[f32; 3]>, VertexBuffer<[f32; 3]>);

/// The meshes that every scene instances.
pub struct Templates {
    pub line: VertexBuffer<[f32; 2]>,
    /// The unit square in small triangles.
    pub floor: VertexBuffer<[f32; 2]>,
    shapes: Vec<Mesh>,
}

impl Templates {
    pub fn new(context: &Context) -> Self {
        let mesh = |shape: Shape| {
            let (mut positions, mut normals) = (Vec::new(), Vec::new());
            for polygon in shape.polygons() {
                for point in fan(&polygon) {
                    positions.push(point.to_array());
                    normals.push(
                        if shape == Shape::Ball { point.normalize() } else { normal(&polygon) }.to_array(),
                    );
                }
            }
            (VertexBuffer::new_with_data(context, &positions), VertexBuffer::new_with_data(context, &normals))
        };
        let line = [[0.0, -1.0], [1.0, -1.0], [1.0, 1.0], [0.0, -1.0], [1.0, 1.0], [0.0, 1.0]];
        let mut floor = Vec::new();
        for square in 0..FLOOR_MESH * FLOOR_MESH {
            for [right, up] in [[0, 0], [1, 0], [1, 1], [0, 0], [1, 1], [0, 1]] {
                floor.push(
                    [square % FLOOR_MESH + right, square / FLOOR_MESH + up]
                        .map(|x| f32::from(x) / f32::from(FLOOR_MESH)),
                );
            }
        }
        Self {
            floor: VertexBuffer::new_with_data(context, &floor),
            line: VertexBuffer::new_with_data(context, &line),
            shapes: Shape::VARIANTS.iter().copied().map(mesh).collect(),
        }
    }

    /// The positions and normals of a shape.
    pub fn shape(&self, shape: Shape) -> &Mesh {
        &self.shapes[shape as usize]
    }
}
