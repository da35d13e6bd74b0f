//! Guesses how to read a table, on one principle: both ends of a tie draw on one set of names.
//!
//! `columns` finds the values that columns share, and `ends` picks the people among them. The layout
//! follows from where those stand: `header`, `square`, `lists` and `propose`. Headings break ties,
//! and custom decides where nothing else does. A guess only proposes: it reads no edge.

pub(super) mod beside;
pub(super) mod cells;
pub(super) mod columns;
mod ends;
pub(super) mod header;
mod lists;
mod no_ties;
pub(super) mod propose;
pub(super) mod square;
pub(super) mod start;
