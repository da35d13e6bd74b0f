//! A user's program for each release. Together with those before it, each uses all that its release
//! showed in `cargo doc`. If one stops compiling or passing, mend the library and not the program.

mod release_801dbbd;
mod release_9e58f25;
mod release_f692dd5;
mod today;
