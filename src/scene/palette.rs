//! The colours of the picture and its legend. Layers that appear together differ in lightness or
//! shape as well as hue, for those who are colour-blind. A layer has the same hue flat and solid.

use super::{Layer, Look};
use serde::{Deserialize, Serialize};

/// For the edges of the graph, one for each coin. They differ in lightness too.
pub const COIN_HUES: [u32; 7] = [0xe8679f, 0x0a6b5b, 0x7e57d6, 0xd98a00, 0x2f9ee0, 0x8a6240, 0x7c9a1e];
pub const TILE_HUES: [u32; 7] = [0x56b4e9, 0xe69f00, 0x009e73, 0xcc79a7, 0xf0e442, 0x7570d8, 0xd55e00];

/// Red, green, blue and opacity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Colour(pub [u8; 4]);

impl Colour {
    const fn rgb(value: u32) -> Self {
        let [_, red, green, blue] = value.to_be_bytes();
        Self([red, green, blue, 255])
    }

    pub fn with_opacity(mut self, opacity: f32) -> Self {
        self.0[3] = (255.0 * opacity) as u8;
        self
    }

    pub fn is_opaque(self) -> bool {
        self.0[3] == 255
    }

    pub fn floats(self) -> [f32; 4] {
        self.0.map(|channel| f32::from(channel) / 255.0)
    }

    /// This colour moved a share of the way to another, at its own opacity.
    pub fn towards(mut self, other: Self, share: f32) -> Self {
        for (own, other) in self.0.iter_mut().zip(other.0).take(3) {
            *own = (f32::from(*own) * (1.0 - share) + f32::from(other) * share).round() as u8;
        }
        self
    }

    pub fn shaded(self, brightness: f32) -> Self {
        self.towards(Self::rgb(0), 1.0 - brightness)
    }

    /// Six hexadecimal digits, without the opacity.
    pub fn hex(self) -> String {
        format!("{:02x}{:02x}{:02x}", self.0[0], self.0[1], self.0[2])
    }
}

#[derive(Clone, Copy, Default)]
pub struct Palette {
    pub dark: bool,
    pub flat: bool,
    pub look: Look,
}

impl Palette {
    fn either(self, light: u32, dark: u32) -> Colour {
        Colour::rgb(if self.dark { dark } else { light })
    }

    /// The colours that the page shares with the picture, as CSS custom properties.
    pub fn css(self) -> String {
        let tokens = [
            ("paper", self.paper()),
            ("ink", self.ink()),
            ("faint", self.of(Layer::Axes)),
            ("on-light", self.on_light()),
            ("frobenius", self.of(Layer::Frobenius)),
            ("on-frobenius", self.on_frobenius()),
            ("lit", self.lit()),
            ("kept", self.kept()),
            ("made", self.made()),
        ];
        tokens.map(|(name, colour)| format!("--{name}: #{};", colour.hex())).concat()
    }

    pub fn paper(self) -> Colour {
        self.either(0xffffff, 0x14181f)
    }

    pub fn ink(self) -> Colour {
        self.either(0x1d2530, 0xe9edf2)
    }

    pub fn is_shaded(self) -> bool {
        self.look == Look::Shaded
    }

    /// The edges of the surface.
    pub fn edge(self) -> Colour {
        match self.look {
            Look::Shaded => self.either(0x707a90, if self.flat { 0x8b95a8 } else { 0x3a4254 }),
            Look::Paper => self.either(0x39424e, if self.flat { 0xb4bdc9 } else { 0x1a1f27 }),
        }
    }

    /// The lines between cells, whose opacity is their strength.
    pub fn cell_edge(self) -> Colour {
        match self.look {
            Look::Shaded if self.flat => self.paper().with_opacity(0.9),
            Look::Shaded => self.edge().with_opacity(0.5),
            Look::Paper => self.edge().with_opacity(0.45),
        }
    }

    /// In pixels. Flat cells of the shaded look are tiles, with a gutter between them.
    pub fn cell_edge_width(self) -> f32 {
        if self.flat && self.is_shaded() { 1.6 } else { 0.8 }
    }

    /// The darkest part of a crease, or of the shadow on the floor, whose opacity is its strength.
    pub fn shadow(self) -> Colour {
        self.either(0x2a3156, 0x02030a).with_opacity(if self.dark { 0.42 } else { 0.27 })
    }

    pub fn floor_line(self) -> Colour {
        self.of(Layer::Axes).with_opacity(0.13)
    }

    /// A cell by its share of the greatest weight.
    pub fn ramp(self, share: f32) -> Colour {
        self.ramp_from(self.of(Layer::Domain), share)
    }

    /// The same from any lightest colour. `render/shaders/face.frag` has this formula too.
    pub fn ramp_from(self, lightest: Colour, share: f32) -> Colour {
        let (t, tint) = (share.powf(self.ramp_power()), self.ramp_tint());
        lightest.towards(self.of(Layer::Fills), t).towards(tint, tint.floats()[3] * 4.0 * t * (1.0 - t))
    }

    /// The tint of the middle of the ramp, whose opacity is its strength. Ivory and blue alone would mix to grey.
    pub fn ramp_tint(self) -> Colour {
        self.either(0xf2cfe4, 0xe8c4dc).with_opacity(if self.is_shaded() { 0.42 } else { 0.0 })
    }

    /// Most cells in sight are heavy, so the shaded look spends most of its ramp on them.
    pub fn ramp_power(self) -> f32 {
        if self.is_shaded() { 1.7 } else { 1.0 }
    }

    /// The share of the light's full contrast between faces that is used. A flat picture is not lit.
    pub fn relief(self) -> f32 {
        match self.look {
            _ if self.flat => 0.0,
            Look::Shaded => 0.72,
            Look::Paper => 1.0,
        }
    }

    /// An amount that can be made, and a gap.
    pub fn made(self) -> Colour {
        self.either(0xc6e7d2, 0x1c4633)
    }

    pub fn gap(self) -> Colour {
        self.either(0xf6f7f9, 0x1f252f)
    }

    /// Coins past the last hue share a grey.
    pub fn coin(self, axis: usize) -> Colour {
        Colour::rgb(*COIN_HUES.get(axis).unwrap_or(&0x8a919c))
            .towards(self.ink(), if self.dark { 0.2 } else { 0.0 })
    }

    pub fn on_frobenius(self) -> Colour {
        Colour::rgb(0xffffff)
    }

    pub fn lit(self) -> Colour {
        Colour::rgb(0xff8c1a)
    }

    /// The first amount that can be made in a column of the grid, and so a cell that stays.
    pub fn kept(self) -> Colour {
        self.either(0xa5e0bf, if self.flat { 0x27684a } else { 0x9fd8b8 })
    }

    /// In a comparison, a cell whose residue has got lighter, and one whose residue has got heavier.
    pub fn lighter(self) -> Colour {
        Colour::rgb(0x74dba0)
    }

    pub fn heavier(self) -> Colour {
        Colour::rgb(0xe8677a)
    }

    /// Text on a light colour, whatever the theme.
    pub fn on_light(self) -> Colour {
        Colour::rgb(0x1d2530)
    }

    pub fn tile(self, index: usize) -> Colour {
        Colour::rgb(TILE_HUES[index]).towards(self.paper(), if self.flat { 0.72 } else { 0.5 })
    }

    pub fn of(self, layer: Layer) -> Colour {
        match layer {
            // The corners are darker than the heaviest end of the ramp, which has their hue to a colour-blind eye.
            Layer::Domain if self.is_shaded() => self.either(0xfff3d4, 0xf5e8c8),
            Layer::Fills if self.is_shaded() => self.either(0x9cb0f2, 0x93a7ec),
            Layer::Corners if self.is_shaded() => Colour::rgb(0x1cb6c8),
            Layer::Elbows if self.is_shaded() => Colour::rgb(0xffc91f),
            Layer::Expanded if self.is_shaded() => self.either(0x9aa3b2, 0x6b7585),
            Layer::Tree if self.is_shaded() => self.either(0x8a4a00, 0xb86a14),
            Layer::Domain if self.flat => self.either(0xeef1f5, 0x2b333f),
            Layer::Domain => self.either(0xf1f3f6, 0xcdd4de),
            // A bluer grey would look like the corners to those who cannot tell red from green.
            Layer::Fills if self.flat => self.either(0xb6b7b9, 0x666a70),
            Layer::Fills => self.either(0xb3b5ba, 0x868a92),
            Layer::Elbows => Colour::rgb(0xffd21f),
            Layer::Corners if self.flat => self.either(0x0a9fcc, 0x4fd3f0),
            Layer::Corners => Colour::rgb(0x4fd3f0),
            Layer::Frobenius => self.either(0x1552d8, 0x2563eb),
            Layer::Protoelbows | Layer::Yielding => self.either(0x009e60, 0x19c37d),
            Layer::Preelbows if self.flat => self.either(0xb553d6, 0xd08ff0),
            // With deuteranopia a bluer purple would look like the Frobenius corner.
            Layer::Preelbows => self.either(0x94287e, 0xf0a8dc),
            Layer::Box => self.either(0xd92b1f, 0xff6a5c),
            Layer::Zero | Layer::Minimal => self.either(0x4d6b8a, 0x9db8d4),
            Layer::Parallelogram => Colour::rgb(0xf06ba8),
            Layer::External => Colour::rgb(0x5fd3b3),
            Layer::Tiling => self.tile(1),
            Layer::Tree => self.either(0x8a4a00, 0xffb866),
            Layer::Triangular => self.either(0x7a5230, 0xd9b38c),
            Layer::Reduced => self.either(0xc2187a, 0xff7ac2),
            Layer::Walk | Layer::Rounding => self.either(0xc25400, 0xff9d4d),
            Layer::Axes => self.either(0x566171, 0xa9b3c1),
            Layer::Lattice | Layer::Expanded | Layer::Labels => self.ink(),
        }
    }
}
