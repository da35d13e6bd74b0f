//! Cells that say which way one edge goes.

const ONE_WAY: &str = "directed|->|-->|=>|→|>|orienté|dirigé|gerichtet|dirigido|dirigida|\
    direcionado|orientato|有向";
const TWO_WAY: &str = "undirected|mutual|--|<->|↔|non orienté|non dirigé|ungerichtet|no dirigido|\
    no dirigida|não direcionado|não dirigido|non orientato|无向|無向";

/// Whether a cell of Gephi's Type column, or the arrow in `a -> b`, says "directed".
pub fn direction_in(cell: &str) -> Option<bool> {
    // The commonest come first, since every row of a large file may ask.
    let (one_way, two_way) = match cell {
        _ if cell.bytes().next().is_none_or(|first| first.is_ascii_digit()) => return None,
        "Directed" | "directed" => (true, false),
        "Undirected" | "undirected" => (false, true),
        _ => [ONE_WAY, TWO_WAY]
            .map(|words| words.split('|').any(|word| cell.eq_ignore_ascii_case(word)))
            .into(),
    };
    (one_way || two_way || points_back(cell)).then_some(!two_way)
}

pub(super) fn points_back(arrow: &str) -> bool {
    ["<-", "<--", "←"].contains(&arrow)
}
