//! The flags that override the reader's guesses.

use anyhow::{Result, bail};
use clap::{Args, ValueEnum};
use seedwise::Probability;
use seedwise::read::{ColumnChoice, Layout, Options};

const HEADING: &str = "How to read the file (guessed unless you say; give a COLUMN by its heading or its number from 1)";

#[derive(Clone, Copy, ValueEnum)]
enum LayoutFlag {
    /// Each row is one tie, and each cell is one name exactly as it is written
    Edges,
    /// Each row is a person and the people whom they name, as in a survey
    Lists,
    /// Each person has a row and a column, and a cell marks a tie
    Matrix,
}

#[derive(Args)]
pub struct ReadingInput {
    /// Word travels one way along each tie, from the first name to the second
    #[arg(long, conflicts_with = "undirected")]
    directed: bool,
    /// Word travels both ways along each tie, as between friends or colleagues
    #[arg(long)]
    undirected: bool,
    /// Word travels from the second name to the first, as in a list of who follows whom
    #[arg(long)]
    reverse: bool,
    /// Use only the ties of this kind, such as "friend" or "positive". Repeat it for several kinds
    #[arg(long, value_name = "KIND", allow_hyphen_values = true)]
    ties: Vec<String>,
    /// What each row of the table stands for
    #[arg(long, help_heading = HEADING)]
    layout: Option<LayoutFlag>,
    /// The sheet of a workbook, the file in a zip, or the list in a JSON file that holds the ties
    #[arg(long, value_name = "NAME", help_heading = HEADING)]
    sheet: Option<String>,
    /// The column that names the person where each tie starts
    #[arg(long, value_name = "COLUMN", help_heading = HEADING)]
    source_column: Option<String>,
    /// The column that names the person where each tie ends. Repeat it for a survey's several columns
    #[arg(long, value_name = "COLUMN", help_heading = HEADING)]
    target_column: Vec<String>,
    /// If those two columns hold posts, the column that names each post's author. Ties then join authors
    #[arg(long, value_name = "COLUMN", help_heading = HEADING)]
    author_column: Option<String>,
    /// The character between several names in one cell, or "space" or "newline". "@" finds mentions in a text
    #[arg(long, value_name = "MARK", value_parser = separator, help_heading = HEADING)]
    name_separator: Option<char>,
    /// A word that means no one, such as NA. Repeat it for several, or give '' if every word is a name
    #[arg(long, value_name = "WORD", allow_hyphen_values = true, help_heading = HEADING)]
    nobody: Vec<String>,
    /// The column, or edge attribute, with the chance that word passes along each tie
    #[arg(long, value_name = "COLUMN", help_heading = HEADING)]
    probability_column: Option<String>,
    /// The column, or edge attribute, with the strength of each tie. In a table, 0 then means no tie
    #[arg(long, value_name = "COLUMN", help_heading = HEADING)]
    weight_column: Option<String>,
    /// The column, or edge attribute, with the kind of each tie, for --ties
    #[arg(long, value_name = "COLUMN", help_heading = HEADING)]
    kind_column: Option<String>,
    /// The first row holds the headings of the columns
    #[arg(long, conflicts_with_all = ["no_header", "count_line"], help_heading = HEADING)]
    header: bool,
    /// The table has no headings
    #[arg(long, help_heading = HEADING)]
    no_header: bool,
    /// The line that holds the headings. The lines above it are skipped
    #[arg(long, value_name = "LINE", conflicts_with_all = ["no_header", "count_line"], help_heading = HEADING)]
    header_row: Option<usize>,
    /// The table is a matrix whose first entry is in this cell, such as E5. Its names are just above and to
    /// the left, unless --header-row and --source-column say where
    #[arg(long, value_name = "CELL", help_heading = HEADING)]
    matrix_start: Option<String>,
    /// The first row is no tie, but the number of nodes and the number of edges
    #[arg(long, conflicts_with = "no_count_line", help_heading = HEADING)]
    count_line: bool,
    /// The first row is a tie, even if its numbers happen to count the nodes and edges
    #[arg(long, help_heading = HEADING)]
    no_count_line: bool,
    /// The character between the columns, or "tab" or "space"
    #[arg(long, value_name = "MARK", value_parser = separator, help_heading = HEADING)]
    separator: Option<char>,
    /// The file's text encoding, such as windows-1251, macintosh or shift_jis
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
        (options.header_row, options.matrix_start) = (self.header_row, self.matrix_start.clone());
        options.count_line = either(self.count_line, self.no_count_line);
        options.source = self.source_column.clone();
        options.target = self.target_column.first().cloned();
        options.more_targets = self.target_column.iter().skip(1).cloned().collect();
        options.mark = self.name_separator;
        options.reverse = self.reverse;
        options.kinds = self.ties.clone();
        options.kind_column = self.kind_column.clone();
        options.author = self.author_column.clone();
        options.nobody = (!self.nobody.is_empty())
            .then(|| self.nobody.iter().filter(|word| !word.is_empty()).cloned().collect());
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

/// A flag with its value, in quotes if a shell needs them.
fn flag(name: &str, value: &str) -> String {
    let is_plain = |c: char| c.is_alphanumeric() || "_-./".contains(c);
    match !value.is_empty() && value.chars().all(is_plain) {
        true => format!("--{name} {value}"),
        false => format!("--{name} '{}'", value.replace('\'', r"'\''")),
    }
}

/// Each choice that the options make, as its flags.
fn flags_of(options: &Options) -> Vec<String> {
    let each = |name, values: &mut dyn Iterator<Item = &String>| {
        values.map(|value| flag(name, value)).collect::<Vec<_>>().join(" ")
    };
    let column = |name, choice: &ColumnChoice| match choice {
        ColumnChoice::Column(column) => flag(name, column),
        _ => String::new(),
    };
    let either = |choice: Option<bool>, yes, no| {
        choice.map_or("", |is_so| if is_so { yes } else { no }).to_owned()
    };
    let every_word_is_a_name = options.nobody.as_ref().is_some_and(Vec::is_empty);
    let layout = options.layout.map(|layout| format!("{layout:?}").to_lowercase());
    vec![
        each("sheet", &mut options.sheet.iter()),
        each("separator", &mut options.separator.map(String::from).iter()),
        each("header-row", &mut options.header_row.map(|line| line.to_string()).iter()),
        each("matrix-start", &mut options.matrix_start.iter()),
        each("layout", &mut layout.iter()),
        each("source-column", &mut options.source.iter()),
        each("target-column", &mut options.target.iter().chain(&options.more_targets)),
        each("author-column", &mut options.author.iter()),
        each("name-separator", &mut options.mark.map(String::from).iter()),
        each("nobody", &mut options.nobody.iter().flatten()),
        either(Some(every_word_is_a_name), "--nobody ''", ""),
        each("kind-column", &mut options.kind_column.iter()),
        each("ties", &mut options.kinds.iter()),
        column("weight-column", &options.weight),
        column("probability-column", &options.probability),
        either(Some(options.probability == ColumnChoice::Ignore), "--probability wc", ""),
        either(options.header, "--header", "--no-header"),
        either(options.directed, "--directed", "--undirected"),
        either(Some(options.reverse), "--reverse", ""),
    ]
}

/// The flags that turn the `given` options into the `wanted` ones.
pub fn flags_for(wanted: &Options, given: &Options) -> String {
    let changes = flags_of(wanted).into_iter().zip(flags_of(given));
    let new = changes.filter(|(new, old)| new != old && !new.is_empty());
    new.map(|(new, _)| new).collect::<Vec<_>>().join(" ")
}
