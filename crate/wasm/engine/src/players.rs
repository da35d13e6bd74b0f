//! Gives whole worlds to the helper workers, and plays the rest in this one.

use crate::host::{BrowserHost, helper_failed};
use crate::protocol::{from_json, to_json};
use seedwise::Setup;
use seedwise::internal::activity::experiment::{Contest, InTurn, Lineup, OnPlayed, Players, Score};
use seedwise::internal::estimate::sampling::{Pending, Sampler};
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;
use std::pin::Pin;
use std::task::{Context, Poll, Waker};
use wasm_bindgen_futures::JsFuture;

/// This worker hears from the helpers about this often, so a batch should last as long.
const SECONDS_PER_BATCH: f64 = 0.05;
/// A second batch keeps a helper busy until this worker has heard of the first.
const BATCHES_AHEAD: usize = 2;
/// Less work than this is over before a helper has joined the contest.
const SECONDS_WORTH_SHARING: f64 = 0.2;

/// As `Question` and `Request::Worlds` read it.
#[derive(Serialize)]
struct Delegated<'a> {
    setup: &'a Setup,
    request: Asked<'a>,
}

#[derive(Serialize)]
#[serde(rename_all = "snake_case")]
enum Asked<'a> {
    Worlds { lineup: &'a Lineup, first: u32, count: u32 },
}

/// As `Answer::Worlds` writes it.
#[derive(Deserialize)]
struct Played {
    worlds: Vec<Vec<Score>>,
}

impl Players for BrowserHost {
    fn play<'a>(
        &'a self,
        contest: &'a Contest,
        worlds: u32,
        sampler: Sampler<'a>,
        on_played: OnPlayed<'a>,
    ) -> Pending<'a, ()> {
        if worlds < 4 {
            return InTurn.play(contest, worlds, sampler, on_played);
        }
        Box::pin(async move {
            let (setup, lineup) = (contest.setup(), contest.lineup());
            // For each helper, its batches as (first world, reply).
            let mut queues: Vec<VecDeque<(u32, JsFuture)>> = Vec::new();
            let (mut next, mut done, mut own, started) = (0, 0, 0, sampler.now());
            while done < worlds {
                let seconds_each = (sampler.now() - started) / f64::from(own.max(1));
                if seconds_each * f64::from(worlds - next) > SECONDS_WORTH_SHARING {
                    queues.resize_with(self.calls.helpers(), VecDeque::new);
                }
                let players = queues.len() as u32 + 1;
                for (helper, queue) in queues.iter_mut().enumerate() {
                    // Near the end, batches shrink and none waits, so that all finish together.
                    while next < worlds
                        && (queue.is_empty()
                            || queue.len() < BATCHES_AHEAD && worlds - next > players)
                    {
                        let fair = (worlds - next).div_ceil(2 * players);
                        let count =
                            ((SECONDS_PER_BATCH / seconds_each).ceil() as u32).clamp(1, fair);
                        let request = Asked::Worlds { lineup, first: next, count };
                        let question = to_json(&Delegated { setup: &setup, request });
                        queue.push_back((next, self.calls.delegate(helper, &question).into()));
                        next += count;
                    }
                }
                let sampler = sampler.step(done as usize, worlds as usize);
                if next < worlds {
                    self.is_alone.set(!queues.is_empty());
                    let scores = contest.play(next, sampler).await;
                    self.is_alone.set(false);
                    on_played(next, scores?);
                    (next, done, own) = (next + 1, done + 1, own + 1);
                } else {
                    JsFuture::from(self.calls.pause()).await.map_err(helper_failed)?;
                    sampler.report(0.0).await?;
                }
                for queue in &mut queues {
                    while let Some((first, reply)) = queue.front_mut()
                        && let Poll::Ready(reply) =
                            Pin::new(reply).poll(&mut Context::from_waker(Waker::noop()))
                    {
                        let json = reply.map_err(helper_failed)?.as_string().unwrap_or_default();
                        let played: Played = from_json(&json).map_err(helper_failed)?;
                        for (world, scores) in (*first..).zip(played.worlds) {
                            sampler.add_drawn(scores.iter().map(|score| score.samples).sum());
                            on_played(world, scores);
                            done += 1;
                        }
                        queue.pop_front();
                    }
                }
            }
            Ok(())
        })
    }
}
