//! The flags that override the reader's guesses.

use anyhow::{Result, bail};
use clap::{Args, ValueEnum};
use seedwise::Probability;
use seedwise::read::{Alternative, ColumnChoice, Layout, Options};

const HEADING: &str = "Reading (guessed unless given; a column is a name, or a number from 1)";

#[derive(Clone, Copy, ValueEnum)]
enum LayoutFlag {
    /// One edge to a row
    Edges,
    /// A person to a row, with several names in further columns or in one cell
    Lists,
    /// A row and a column for each person
    Matrix,
}

#[derive(Args)]
pub struct ReadingInput {
    /// Read each edge as one arc
    #[arg(long, conflicts_with = "undirected")]
    directed: bool,
    /// Read each edge as going both ways
    #[arg(long)]
    undirected: bool,
    /// Turn every arc round
    #[arg(long)]
    reverse: bool,
    /// How a table is laid out
    #[arg(long, help_heading = HEADING)]
    layout: Option<LayoutFlag>,
    /// The sheet of a workbook, or the file in a zip, that holds the edges
    #[arg(long, value_name = "NAME", help_heading = HEADING)]
    sheet: Option<String>,
    /// Where edges start
    #[arg(long, value_name = "COLUMN", help_heading = HEADING)]
    source_column: Option<String>,
    /// Where edges end. Repeat it for several columns of names
    #[arg(long, value_name = "COLUMN", help_heading = HEADING)]
    target_column: Vec<String>,
    /// What parts several names in one cell: one character, space or newline
    #[arg(long, value_name = "MARK", value_parser = separator, help_heading = HEADING)]
    name_separator: Option<char>,
    /// The column, or edge attribute, that holds the probabilities
    #[arg(long, value_name = "COLUMN", help_heading = HEADING)]
    probability_column: Option<String>,
    /// The column, or edge attribute, that holds the weights. In a table, 0 then means no tie
    #[arg(long, value_name = "COLUMN", help_heading = HEADING)]
    weight_column: Option<String>,
    /// The first row names the columns
    #[arg(long, conflicts_with_all = ["no_header", "count_line"], help_heading = HEADING)]
    header: bool,
    /// No row names the columns
    #[arg(long, help_heading = HEADING)]
    no_header: bool,
    /// The first row counts the nodes and edges
    #[arg(long, conflicts_with = "no_count_line", help_heading = HEADING)]
    count_line: bool,
    /// No row counts the nodes and edges
    #[arg(long, help_heading = HEADING)]
    no_count_line: bool,
    /// What parts the columns: one character, tab or space
    #[arg(long, value_name = "MARK", value_parser = separator, help_heading = HEADING)]
    separator: Option<char>,
    /// Such as windows-1251, macintosh or shift_jis
    #[arg(long, value_name = "NAME", help_heading = HEADING)]
    encoding: Option<String>,
}

fn separator(text: &str) -> Result<char, &'static str> {
    match text {
        "tab" | "\\t" => Ok('\t'),
        "space" => Ok(' '),
        "newline" | "\\n" => Ok('\n'),
        _ => text.parse().map_err(|_| "use one character, tab or space"),
    }
}

fn either(yes: bool, no: bool) -> Option<bool> {
    (yes || no).then_some(yes)
}

impl ReadingInput {
    pub fn options(&self, rule: Option<Probability>) -> Result<Options> {
        let mut options = Options::default();
        options.directed = either(self.directed, self.undirected);
        options.header = either(self.header, self.no_header);
        options.count_line = either(self.count_line, self.no_count_line);
        options.source = self.source_column.clone();
        options.target = self.target_column.first().cloned();
        options.more_targets = self.target_column.iter().skip(1).cloned().collect();
        options.mark = self.name_separator;
        options.reverse = self.reverse;
        options.sheet = self.sheet.clone();
        options.layout = self.layout.map(|flag| match flag {
            LayoutFlag::Edges => Layout::Edges,
            LayoutFlag::Lists => Layout::Lists,
            LayoutFlag::Matrix => Layout::Matrix,
        });
        options.weight = match (self.weight_column.clone(), rule) {
            (Some(name), _) => ColumnChoice::Column(name),
            (None, Some(Probability::Share | Probability::Tries(_))) => ColumnChoice::Required,
            (None, _) => ColumnChoice::Auto,
        };
        options.separator = self.separator;
        options.encoding = self.encoding.clone();
        options.probability = match (self.probability_column.clone(), rule.unwrap_or_default()) {
            (Some(name), Probability::Auto | Probability::Column) => ColumnChoice::Column(name),
            (Some(_), _) => {
                bail!("--probability-column has no use under that --probability: drop one of them")
            }
            (None, Probability::Auto) => ColumnChoice::Auto,
            (None, Probability::Column) => ColumnChoice::Required,
            (None, _) => ColumnChoice::Ignore,
        };
        Ok(options)
    }
}

/// The flags that choose one reading of a doubtful file.
pub fn flags_for(alternative: &Alternative) -> String {
    let Alternative { sheet, layout, source, targets, .. } = alternative;
    let sheet = sheet.iter().map(|name| format!("--sheet '{}'", name.replace('\'', r"'\''")));
    let layout = layout.filter(|&layout| layout == Layout::Lists).map(|_| "--layout lists".into());
    let source = source.map(|column| format!("--source-column {}", column + 1));
    let targets = targets.iter().map(|column| format!("--target-column {}", column + 1));
    sheet.chain(layout).chain(source).chain(targets).collect::<Vec<_>>().join(" ")
}
