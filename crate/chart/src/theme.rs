//! Colours, as 0xRRGGBB, and type.

use serde::Deserialize;

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "ChartTheme"))]
pub struct Theme {
    pub paper: u32,
    pub ink: u32,
    pub muted: u32,
    pub grid: u32,
    pub palette: Vec<u32>,
    pub font: String,
    pub font_size: f64,
}

impl Theme {
    pub(crate) fn colour(&self, style: usize) -> u32 {
        self.palette.get(style % self.palette.len().max(1)).copied().unwrap_or(self.ink)
    }

    /// An estimate, as an SVG backend cannot measure text.
    pub(crate) fn text_width(&self, text: &str) -> f64 {
        text.chars().count() as f64 * self.font_size * 0.56
    }
}

impl Default for Theme {
    fn default() -> Self {
        Self {
            paper: 0xffffff,
            ink: 0x22272e,
            muted: 0x5d6470,
            grid: 0xe6e2d9,
            palette: vec![
                0x1f66a8, 0xc2491d, 0x14795f, 0x8a4fa8, 0x946800, 0xb83b73, 0x2b8296, 0x6b7280,
                0x5c7a1e,
            ],
            font: "Helvetica, Arial, sans-serif".to_owned(),
            font_size: 13.0,
        }
    }
}
