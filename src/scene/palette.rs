//! The colours of the picture and its legend. Layers that appear together differ in lightness or
//! shape as well as hue, for those who are colour-blind. A layer has the same hue flat and solid.

use super::Layer;
use serde::{Deserialize, Serialize};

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

#[derive(Clone, Copy)]
pub struct Palette {
    pub dark: bool,
    pub flat: bool,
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
        ];
        tokens.map(|(name, colour)| format!("--{name}: #{};", colour.hex())).concat()
    }

    pub fn paper(self) -> Colour {
        self.either(0xffffff, 0x14181f)
    }

    pub fn ink(self) -> Colour {
        self.either(0x1d2530, 0xe9edf2)
    }

    /// The edges of cells and of the surface.
    pub fn edge(self) -> Colour {
        self.either(0x39424e, if self.flat { 0xb4bdc9 } else { 0x1a1f27 })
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

    /// Text on a light colour, whatever the theme.
    pub fn on_light(self) -> Colour {
        Colour::rgb(0x1d2530)
    }

    pub fn tile(self, index: usize) -> Colour {
        Colour::rgb(TILE_HUES[index]).towards(self.paper(), if self.flat { 0.72 } else { 0.5 })
    }

    pub fn of(self, layer: Layer) -> Colour {
        match layer {
            Layer::Domain if self.flat => self.either(0xeef1f5, 0x2b333f),
            Layer::Domain => self.either(0xf1f3f6, 0xcdd4de),
            // A bluer grey would look like the corners to those who cannot tell red from green.
            Layer::Fills if self.flat => self.either(0xb6b7b9, 0x666a70),
            Layer::Fills => self.either(0xb3b5ba, 0x868a92),
            Layer::Elbows => Colour::rgb(0xffd21f),
            Layer::Corners if self.flat => self.either(0x0a9fcc, 0x4fd3f0),
            Layer::Corners => Colour::rgb(0x4fd3f0),
            Layer::Frobenius => self.either(0x1552d8, 0x2563eb),
            Layer::Protoelbows => self.either(0x009e60, 0x19c37d),
            Layer::Preelbows => self.either(0x8e3fbf, 0xc084f5),
            Layer::Box => self.either(0xd92b1f, 0xff6a5c),
            Layer::Zero | Layer::Minimal => self.either(0x4d6b8a, 0x9db8d4),
            Layer::Parallelogram => Colour::rgb(0xf06ba8),
            Layer::External => self.either(0x00796b, 0x3fd6c0),
            Layer::Tiling => self.tile(1),
            Layer::Tree => self.either(0x8a4a00, 0xffb866),
            Layer::Triangular => self.either(0x7a5230, 0xd9b38c),
            Layer::Reduced => self.either(0xc2187a, 0xff7ac2),
            Layer::Walk => self.either(0xc25400, 0xff9d4d),
            Layer::Axes => self.either(0x566171, 0xa9b3c1),
            Layer::Lattice | Layer::Expanded | Layer::Labels => self.ink(),
        }
    }
}
