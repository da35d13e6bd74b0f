//! Who plays the worlds of a contest. A whole world for each thread needs no waiting between them.

use super::{Contest, Score};
use crate::estimate::sampling::{Kernel, Meter, NativeHost, Pending, Phase, Sampler, threads};
use crate::model::error::{Error, Result};
use std::collections::VecDeque;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU32};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

const BETWEEN_REPORTS: Duration = Duration::from_millis(50);

/// Hears a world's number and its scores.
pub type OnPlayed<'a> = &'a mut dyn FnMut(u32, Vec<Score>);

pub trait Players {
    /// Plays the worlds `0..worlds`, in any order.
    fn play<'a>(
        &'a self,
        contest: &'a Contest,
        worlds: u32,
        sampler: Sampler<'a>,
        on_played: OnPlayed<'a>,
    ) -> Pending<'a, ()>;
}

/// Hands `on_played` the scores of world after world, whatever the order in which they are played.
pub(crate) async fn play_in_order(
    players: &dyn Players,
    contest: &Contest,
    worlds: u32,
    sampler: Sampler<'_>,
    on_played: &mut dyn FnMut(Vec<Score>),
) -> Result<()> {
    let (mut early, mut next) = (VecDeque::new(), 0);
    let sort = &mut |world: u32, scores| {
        let ahead = (world - next) as usize;
        early.resize_with(early.len().max(ahead + 1), || None);
        early[ahead] = Some(scores);
        while let Some(scores) = early.front_mut().and_then(Option::take) {
            early.pop_front();
            on_played(scores);
            next += 1;
        }
    };
    players.play(contest, worlds, sampler, sort).await
}

/// One world at a time, with its samples shared out by the sampler's host.
pub struct InTurn;

impl Players for InTurn {
    fn play<'a>(
        &'a self,
        contest: &'a Contest,
        worlds: u32,
        sampler: Sampler<'a>,
        on_played: OnPlayed<'a>,
    ) -> Pending<'a, ()> {
        Box::pin(async move {
            for world in 0..worlds {
                on_played(
                    world,
                    contest.play(world, sampler.step(world as usize, worlds as usize)).await?,
                );
            }
            Ok(())
        })
    }
}

/// As many threads as a native program samples on, while the caller's reports their progress.
pub struct Threads;

impl Players for Threads {
    fn play<'a>(
        &'a self,
        contest: &'a Contest,
        worlds: u32,
        sampler: Sampler<'a>,
        on_played: OnPlayed<'a>,
    ) -> Pending<'a, ()> {
        // With few worlds, threads would stand idle while the last ones are played.
        if threads() == 1 || (worlds as usize) < 2 * threads() {
            return InTurn.play(contest, worlds, sampler, on_played);
        }
        Box::pin(std::future::ready(play_on_threads(contest, worlds, sampler, on_played)))
    }
}

fn play_on_threads(
    contest: &Contest,
    worlds: u32,
    sampler: Sampler,
    on_played: OnPlayed,
) -> Result<()> {
    let (next, is_stopped) = (&AtomicU32::new(0), &AtomicBool::new(false));
    let (sender, played) = channel();
    std::thread::scope(|scope| {
        for sender in vec![sender; threads()] {
            scope.spawn(move || {
                let listener =
                    |_| if is_stopped.load(Relaxed) { Err(Error::Cancelled) } else { Ok(()) };
                let (host, meter) =
                    (NativeHost::on_one_thread(Kernel::Tuned, listener), Meter::default());
                let sampler = Sampler::new(&contest.problem.graph, &host, &meter, Phase::Comparing);
                while let Some(world) =
                    Some(next.fetch_add(1, Relaxed)).filter(|&world| world < worlds)
                {
                    let scores = pollster::block_on(contest.play(world, sampler));
                    let has_failed = scores.is_err();
                    if sender.send((world, scores)).is_err() || has_failed {
                        return;
                    }
                }
            });
        }
        let mut gather = || {
            let mut done = 0;
            loop {
                match played.recv_timeout(BETWEEN_REPORTS) {
                    Ok((world, scores)) => {
                        let scores = scores?;
                        sampler.add_drawn(scores.iter().map(|score| score.samples).sum());
                        on_played(world, scores);
                        done += 1;
                    }
                    Err(RecvTimeoutError::Timeout) => {}
                    Err(RecvTimeoutError::Disconnected) => return Ok(()),
                }
                pollster::block_on(sampler.step(done, worlds as usize).report(0.0))?;
            }
        };
        let result = gather();
        is_stopped.store(true, Relaxed);
        result
    })
}
