//! How a table's cells make edges. With a mapping in hand, nothing is left to guess.

use super::first_rows::Table;
use crate::files::read::options::{ColumnChoice, Layout, Options, column_named};
use crate::files::read::wording::{listed, quoted};
use crate::files::read::{doubt::Alternative, draft::Draft};
use crate::model::error::{Result, require};
use std::ops::Range;

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Mapping {
    pub layout: Layout,
    /// In a matrix with no names down its side, this is the first target too.
    pub source: usize,
    pub targets: Vec<usize>,
    /// Whether cells past the last target are targets too.
    pub is_open_ended: bool,
    /// What parts several names in a cell.
    pub mark: Option<char>,
    /// Whether "and" parts names too, as in "Bo, Cy and Di".
    pub and_parts_names: bool,
    /// Whether arcs run from the targets to the source.
    pub reversed: bool,
    /// What stands in a cell for no one, besides a blank.
    pub nobody: Vec<String>,
    /// Whether a row may lack its source, as a customer may have no referrer.
    pub source_is_optional: bool,
    /// Whether "@Bo" means "Bo".
    pub drops_at_signs: bool,
    /// Says of each edge whether it is directed.
    pub direction: Option<usize>,
    /// Holds networkx's `{'weight': 0.3}`.
    pub attributes: Option<usize>,
    /// Those that may hold probabilities or weights.
    pub values: Vec<usize>,
    /// Those of `values` that speak of the first target column, and come again for each other one.
    pub repeated_values: Vec<usize>,
    /// Those that may part the ties into kinds.
    pub kinds: Vec<usize>,
    /// In a log whose ends are posts, this names the person behind each row's post.
    pub author: Option<usize>,
}

/// What is settled by the user, or by where a table came from, such as a sheet.
#[derive(Clone, Copy, Default)]
pub struct Known {
    pub separator: Option<char>,
    pub layout: Option<Layout>,
    pub header: Option<bool>,
}

/// The parts of a mapping that the user has stated.
pub(super) struct Chosen {
    pub layout: Option<Layout>,
    pub source: Option<usize>,
    pub targets: Vec<usize>,
    pub author: Option<usize>,
}

impl Chosen {
    pub fn of(draft: &Draft, layout: Option<Layout>) -> Result<Self> {
        let options = draft.options;
        let place = |name: &String| column_named(name, &draft.understood.columns);
        let source = options.source.as_ref().map(place).transpose()?;
        let author = options.author.as_ref().map(place).transpose()?;
        let wanted = options.target.iter().chain(&options.more_targets);
        let targets = wanted.map(place).collect::<Result<Vec<_>>>()?;
        require(source.is_none_or(|source| !targets.contains(&source)), || {
            "the source and the target must be different columns".into()
        })?;
        Ok(Self { layout, source, targets, author })
    }

    pub fn has_ends(&self) -> bool {
        self.source.is_some() || !self.targets.is_empty()
    }

    /// Whether further columns of targets may be looked for.
    pub fn may_widen(&self) -> bool {
        self.targets.is_empty() && self.layout != Some(Layout::Edges)
    }

    pub fn impose_on(&self, mapping: &mut Mapping, table: &Table) {
        if self.targets.len() > 1 {
            *mapping = Mapping::of(mapping.source, self.targets.clone());
        }
        if self.layout == Some(Layout::Lists) {
            let reaches_the_edge =
                mapping.targets.last().map(|last| last + 1) == Some(table.width());
            mapping.is_open_ended = table.header.is_none() && reaches_the_edge;
            mapping.layout = Layout::Lists;
        }
        mapping.author = self.author.or(mapping.author);
    }
}

impl Mapping {
    pub fn of(source: usize, targets: Vec<usize>) -> Self {
        let layout = if targets.len() > 1 { Layout::Lists } else { Layout::Edges };
        Self { layout, source, targets, ..Self::default() }
    }

    pub fn open_ended(source: usize, targets: Range<usize>) -> Self {
        Self { layout: Layout::Lists, is_open_ended: true, ..Self::of(source, targets.collect()) }
    }

    pub fn ends(&self) -> impl Iterator<Item = usize> {
        [self.source].into_iter().chain(self.targets.iter().copied())
    }

    pub fn holds_people(&self, column: usize) -> bool {
        column == self.source || self.targets.contains(&column)
    }

    pub fn name_in<'t>(&self, text: &'t str) -> Option<&'t str> {
        let name = text.strip_prefix('@').filter(|_| self.drops_at_signs).unwrap_or(text);
        (!name.is_empty()).then_some(name)
    }

    /// The column in which one of `values` stands for the people in the column `target`.
    pub fn value_column(&self, value: usize, target: usize) -> usize {
        match self.repeated_values.contains(&value) && self.targets.contains(&target) {
            true => value + target - self.targets[0],
            false => value,
        }
    }

    /// Adds the columns that the user chose for probabilities, weights or kinds of tie.
    pub fn add_chosen_values(&mut self, draft: &Draft) -> Result<()> {
        let Options { probability, weight, kind_column, .. } = draft.options;
        if self.attributes.is_some() {
            return Ok(());
        }
        let place = |name: &String| {
            let column = column_named(name, &draft.understood.columns)?;
            let cause = "holds nodes, so it cannot hold probabilities, weights or kinds";
            require(!self.holds_people(column), || format!("column {} {cause}", quoted(name)))
                .map(|()| column)
        };
        let kinds = kind_column.as_ref().map(place).transpose()?;
        let mut values = Vec::from_iter(kinds);
        for choice in [probability, weight] {
            if let ColumnChoice::Column(name) = choice {
                values.push(place(name)?);
            }
        }
        for column in values {
            self.values.extend((!self.values.contains(&column)).then_some(column));
        }
        self.kinds.extend(kinds.filter(|column| !self.kinds.contains(column)));
        Ok(())
    }

    /// `from "name" to "friend 1" and "friend 2"`.
    pub fn in_words(&self, table: &Table) -> String {
        let (source, targets) =
            (table.title(self.source), self.targets.iter().map(|&at| table.title(at)));
        let kind = if self.is_open_ended { "as an adjacency list, " } else { "" };
        let Some(author) = self.author.map(|at| table.title(at)) else {
            return format!("{kind}from {source} to {}", listed(targets, "and"));
        };
        format!("between the people in {author}, as their rows refer to each other")
    }

    /// The choices that state this mapping, so that nothing of it is guessed again.
    pub fn as_alternative(&self, table: &Table, given: &Options) -> Alternative {
        let number = |column: usize| (column + 1).to_string();
        let stated = Alternative::new(&self.in_words(table), given, |options| {
            let mut targets = self.targets.iter().copied().map(number);
            options.layout =
                Some(self.layout).filter(|&layout| layout != Layout::Edges).or(given.layout);
            (options.source, options.author) = (Some(number(self.source)), self.author.map(number));
            (options.target, options.more_targets) = (targets.next(), targets.collect());
            options.reverse = given.reverse != self.reversed;
            if self.layout == Layout::Edges && !self.nobody.is_empty() {
                options.nobody.get_or_insert_with(|| self.nobody.clone());
            }
        });
        let (layout, source) = (Some(self.layout), Some(self.source));
        Alternative { layout, source, targets: self.targets.clone(), ..stated }
    }

    pub fn record(&self, draft: &mut Draft) {
        let understood = &mut draft.understood;
        (understood.layout, understood.mark) = (self.layout, self.mark);
        (understood.source, understood.target) = (self.source, self.targets[0]);
        (understood.targets, understood.author) = (self.targets.clone(), self.author);
        understood.reversed = self.reversed != draft.options.reverse;
    }
}
