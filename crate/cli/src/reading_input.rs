//! The flags that override the reader's guesses.

use anyhow::{Result, bail};
use clap::Args;
use seedwise::Probability;
use seedwise::read::{Options, ProbabilityColumn};

const HEADING: &str = "Reading (guessed unless given; a column is a name, or a number from 1)";

#[derive(Args)]
pub struct ReadingInput {
    /// Read each edge as one arc
    #[arg(long, conflicts_with = "undirected")]
    directed: bool,
    /// Read each edge as going both ways
    #[arg(long)]
    undirected: bool,
    /// Where edges start
    #[arg(long, value_name = "COLUMN", help_heading = HEADING)]
    source_column: Option<String>,
    /// Where edges end
    #[arg(long, value_name = "COLUMN", help_heading = HEADING)]
    target_column: Option<String>,
    /// The column, or edge attribute, that holds the probabilities
    #[arg(long, value_name = "COLUMN", help_heading = HEADING)]
    probability_column: Option<String>,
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
        options.target = self.target_column.clone();
        options.separator = self.separator;
        options.encoding = self.encoding.clone();
        options.probability = match (self.probability_column.clone(), rule.unwrap_or_default()) {
            (Some(name), Probability::Auto | Probability::Column) => {
                ProbabilityColumn::Column(name)
            }
            (Some(_), _) => {
                bail!("--probability-column has no use under that --probability: drop one of them")
            }
            (None, Probability::Auto) => ProbabilityColumn::Auto,
            (None, Probability::Column) => ProbabilityColumn::Required,
            (None, _) => ProbabilityColumn::Ignore,
        };
        Ok(options)
    }
}
