//! Turns the rows of an edge list, or of lists of names, into edges.

use super::arrows::{direction_in, points_back};
use super::cell_names::{names_in, parted_by_and};
use super::count_line::Found;
use super::first_rows::Table;
use super::ids::Ids;
use super::mapping::Mapping;
use super::rows::Row;
use super::{comments, ragged};
use crate::files::read::name::{is_name, is_total};
use crate::files::read::options::{Layout, Options};
use crate::files::read::tie_kinds::KindColumn;
use crate::files::read::wording::{LineCount, counted};
use crate::files::read::{draft::Draft, edge_column::EdgeColumn, number::is_number};
use crate::model::error::Result;
use std::collections::{HashMap, HashSet};

struct Reader<'a> {
    mapping: &'a Mapping,
    /// Whether the user has said that each row is one edge, and where. Then no row is refused.
    is_stated: bool,
    ids: Ids,
    isolated: LineCount,
    endless: LineCount,
    unclear: LineCount,
    /// In a log, who wrote each post.
    authors: Option<&'a HashMap<String, String>>,
}

/// The row's own post is in whichever end differs from row to row, and the other end refers to it.
fn authors_of(table: &Table, mapping: &Mapping, author: usize) -> Result<HashMap<String, String>> {
    let variety =
        |&at: &usize| table.column(at).filter(|c| is_name(c)).collect::<HashSet<_>>().len();
    let post = [mapping.targets[0], mapping.source].into_iter().max_by_key(variety);
    let post = post.unwrap_or(mapping.source);
    let (mut rows, mut row, mut authors) = (table.body()?, Row::default(), HashMap::new());
    while rows.read(&mut row)? {
        authors.insert(row.cell(post).into(), row.cell(author).into());
    }
    Ok(authors)
}

pub(super) fn read(table: &Table, mapping: &Mapping, draft: &mut Draft) -> Result<Found> {
    let has_semicolons = table.dialect.separator == b';';
    draft.values = mapping.values.iter().map(|&c| EdgeColumn::new(c, table.name(c))).collect();
    draft.values.iter_mut().for_each(|values| values.notation.has_semicolons = has_semicolons);
    draft.kinds = mapping.kinds.iter().map(|&c| KindColumn::new(c, table.name(c))).collect();
    let (isolated, endless, unclear) = Default::default();
    let authors = mapping.author.map(|author| authors_of(table, mapping, author)).transpose()?;
    let (ids, authors) = (Ids::new(table, mapping), authors.as_ref());
    let Options { layout, source, target, .. } = draft.options;
    let is_stated = *layout == Some(Layout::Edges) && source.is_some() && target.is_some();
    let mut reader = Reader { mapping, is_stated, ids, isolated, endless, unclear, authors };
    let last = mapping.targets.iter().fold(mapping.source, |last, &column| last.max(column));
    let width = match mapping.is_open_ended {
        true => usize::MAX,
        false => ragged::usual_width(table).max(last + 1),
    };
    let is_plain = mapping.layout == Layout::Edges
        && mapping.mark.is_none()
        && mapping.direction.or(mapping.attributes).or(mapping.author).is_none()
        && mapping.nobody.is_empty()
        && !mapping.drops_at_signs;
    // A spreadsheet's sums under a survey of numbered people look like one more answer.
    let may_end_in_totals = mapping.layout == Layout::Lists
        && table.header.is_some()
        && table.column(mapping.source).all(|cell| is_number(cell) || is_total(cell));
    let is_history = comments::is_history(table);
    let (mut rows, mut row) = (table.body()?, Row::default());
    let (mut headers, mut wide, mut removals) = <(LineCount, LineCount, Vec<usize>)>::default();
    while rows.read(&mut row)? {
        if table.repeats_header(&row) {
            headers.add(row.line);
            continue;
        }
        if may_end_in_totals && is_total(row.cell(mapping.source)) {
            reader.endless.add(row.line);
            continue;
        }
        if row.cells.len() > width {
            if !is_stated {
                ragged::check_wide_row(&row, width, table)?;
            }
            wide.add(row.line);
        }
        let ends = [row.cell(mapping.source), row.cell(mapping.targets[0])];
        if is_history && row.cell(2).starts_with('-') {
            reader.ids.flush(draft)?;
            removals.push(draft.edge_count());
        }
        if is_plain && !ends[0].is_empty() && !ends[1].is_empty() {
            reader.ids.edge(ends, row.line, draft)?;
            draft.push_cells(|column| row.cell(column), row.line);
        } else {
            reader.read_row(&row, table, draft)?;
        }
    }
    let Reader { mut ids, isolated, endless, unclear, .. } = reader;
    ids.flush(draft)?;
    draft.hints.unclear_directions =
        unclear.told("row").filter(|_| draft.directions.contains(&Some(false)));
    let whole = "Names such as 7.0 were read as whole numbers, such as 7.";
    let lone = "with no target, or no source, as people with no tie";
    let notices = [
        ids.drops_decimals.then(|| whole.into()),
        isolated.told("row").map(|told| format!("Read {told} {lone}.")),
        endless.told("row").map(|told| format!("Skipped {told} with totals, or with no names.")),
        headers.skipped("repeated header"),
        wide.told("row").map(|told| format!("Found more columns than usual in {told}.")),
        rows.skipped_comments(),
    ];
    draft.notices.extend(notices.into_iter().flatten());
    let (nodes, edges) = (draft.builder.labels_mut().len() as u64, draft.edge_count() as u64);
    if !removals.is_empty() {
        replay_history(&removals, draft);
    }
    Ok(Found { nodes, edges, largest_id: ids.largest_id })
}

impl Reader<'_> {
    fn names<'r>(&self, cell: &'r str, names: &mut Vec<&'r str>) {
        let Mapping { mark, and_parts_names, nobody, .. } = self.mapping;
        let is_somebody = |name: &&str| nobody.iter().all(|word| word != name);
        let mut add = |text| names.extend(self.mapping.name_in(text).filter(is_somebody));
        match mark {
            _ if !is_somebody(&cell) => {}
            Some(mark) if *and_parts_names => {
                names_in(cell, *mark).flat_map(parted_by_and).for_each(add)
            }
            Some(mark) => names_in(cell, *mark).for_each(add),
            None => add(cell),
        }
    }

    fn read_row(&mut self, row: &Row, table: &Table, draft: &mut Draft) -> Result<()> {
        let (mapping, line) = (self.mapping, row.line);
        let (mut sources, mut targets) = (Vec::new(), Vec::new());
        let cell = row.cell(mapping.source);
        // Bars and semicolons part sources too, but a source may be "Diaz, Ana".
        if matches!(mapping.mark, Some('|' | ';') | None) || mapping.source_is_optional {
            self.names(cell, &mut sources);
        } else {
            sources.extend(mapping.name_in(cell));
        }
        let rest = mapping.targets.last().filter(|_| mapping.is_open_ended);
        let rest = rest.map_or(0..0, |last| last + 1..row.cells.len());
        let within_row = mapping.targets.iter().copied().filter(|&column| column < row.cells.len());
        let mut their_columns = Vec::new();
        for column in within_row.chain(rest) {
            self.names(row.cell(column), &mut targets);
            their_columns.resize(targets.len(), column);
        }
        if let Some(authors) = self.authors {
            // pandas writes a column of ids as decimals if it has blanks.
            let find =
                |post: &str| authors.get(post).or_else(|| authors.get(post.strip_suffix(".0")?));
            let is_person = |name: &&String| !name.is_empty() && !mapping.nobody.contains(name);
            [sources, targets] = [sources, targets].map(|posts| {
                posts.into_iter().filter_map(find).filter(is_person).map(String::as_str).collect()
            });
        } else if sources.is_empty() || targets.is_empty() {
            return self.read_lone(&[sources, targets], row, table, draft);
        }
        let arrow = mapping.direction.map_or("", |column| row.cell(column));
        let directed = direction_in(arrow);
        if mapping.direction.is_some() && directed.is_none() {
            self.unclear.add(line);
        }
        for source in sources {
            let left = self.ids.node(source, line, draft)?;
            for (target, &named_in) in targets.iter().zip(&their_columns) {
                let right = self.ids.node(target, line, draft)?;
                let ends = if points_back(arrow) { (right, left) } else { (left, right) };
                draft.edge(ends, directed, line)?;
                push_values(mapping, row, named_in, draft);
            }
        }
        Ok(())
    }

    /// A row with one end names someone with no tie, unless it may have been cut short.
    fn read_lone(
        &mut self,
        [sources, targets]: &[Vec<&str>; 2],
        row: &Row,
        table: &Table,
        draft: &mut Draft,
    ) -> Result<()> {
        let mapping = self.mapping;
        if sources.iter().all(|name| is_total(name)) && targets.is_empty() && table.header.is_some()
        {
            self.endless.add(row.line);
            return Ok(());
        }
        let is_list = mapping.layout == Layout::Lists || mapping.mark.is_some();
        let is_meant = mapping.source_is_optional && sources.is_empty()
            || is_list && !sources.is_empty()
            || self.is_stated
            || !row.cell(mapping.targets[0]).is_empty()
            || row.ends_with_separator && row.cells.len() == mapping.source + 1
            || table.header.is_some()
                && (row.ends_with_separator || row.cells.len() > mapping.targets[0]);
        if !is_meant {
            return Err(ragged::lone_node(row));
        }
        for name in sources.iter().chain(targets) {
            self.ids.node(name, row.line, draft)?;
        }
        if (!is_list || sources.is_empty()) && !mapping.source_is_optional {
            self.isolated.add(row.line);
        }
        Ok(())
    }
}

/// Gives the last edge what its row says of the people in the column `target`.
fn push_values(mapping: &Mapping, row: &Row, target: usize, draft: &mut Draft) {
    if let Some(column) = mapping.attributes {
        return draft.attributes(&python_attributes(row.cell(column)), row.line);
    }
    draft.push_cells(|column| row.cell(mapping.value_column(column, target)), row.line);
}

/// Keeps the edges that were added after they were last removed.
fn replay_history(removals: &[usize], draft: &mut Draft) {
    let is_directed = draft.understood.stated_directed != Some(false);
    let edges = draft.builder.edges_mut();
    let pair = |&(a, b): &(_, _)| if is_directed || a < b { (a, b) } else { (b, a) };
    let removed = removals.iter().filter_map(|&at| Some((pair(edges.get(at)?), at)));
    let last_removal: HashMap<_, _> = removed.collect();
    let stands = |(at, edge)| last_removal.get(&pair(edge)).is_none_or(|&last| at > last);
    let is_kept: Vec<_> = edges.iter().enumerate().map(stands).collect();
    draft.values.clear();
    draft.retain_edges(&is_kept);
    let told = counted(removals.len(), "removal");
    draft.tell(format!("The file is a history with {told}. Its last state was read."));
}

/// The names and values in `{'weight': 0.3, 'kind': 'friend'}`.
fn python_attributes(cell: &str) -> Vec<(&str, &str)> {
    let entries =
        cell.trim_matches(['{', '}']).split(',').filter_map(|entry| entry.split_once("':"));
    entries
        .map(|(name, value)| (name.trim_matches([' ', '\'']), value.trim_matches([' ', '\''])))
        .collect()
}
