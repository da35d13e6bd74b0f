//! A column beside the edges that may part them into a few kinds.

/// A column with more values than this is no list of kinds, unless the user says that it is.
pub(super) const FEW_KINDS: usize = 12;
/// Stands for a tie with a blank for its kind.
const UNNAMED: &str = "(blank)";

pub(super) struct KindColumn {
    pub column: usize,
    pub name: String,
    /// In the order of the file. There are none if the column has too many values.
    pub names: Vec<String>,
    /// The place in `names` of each edge's kind.
    pub of_edges: Vec<u8>,
    has_too_many: bool,
}

impl KindColumn {
    pub fn new(column: usize, name: &str) -> Self {
        let (names, of_edges) = Default::default();
        Self { column, name: name.into(), names, of_edges, has_too_many: false }
    }

    /// Takes the next edge's kind.
    pub fn push(&mut self, text: &str) {
        if self.has_too_many {
            return;
        }
        let text = if text.is_empty() { UNNAMED } else { text };
        let place = self.names.iter().position(|name| name == text).unwrap_or_else(|| {
            self.names.push(text.into());
            self.names.len() - 1
        });
        match u8::try_from(place) {
            Ok(place) => self.of_edges.push(place),
            Err(_) => *self = Self { has_too_many: true, ..Self::new(self.column, &self.name) },
        }
    }

    pub fn few_names(&self) -> &[String] {
        if self.names.len() <= FEW_KINDS { &self.names } else { &[] }
    }
}
