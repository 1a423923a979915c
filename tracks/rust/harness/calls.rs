//! Calls a solution with xr's inputs, in the protocol of `Caller`. Little here is generic, so little is compiled anew.

use std::any::Any;
use std::fmt::Debug;
use std::fs::{self, File};
use std::io::Write;
use std::panic::{self, AssertUnwindSafe};
use std::time::Duration;
use std::{env, thread};

use crate::{black_box, clock::Stopwatch, profile, Mode};

#[path = "calls_answers.rs"]
mod answers;
#[path = "calls_arguments.rs"]
mod arguments;

use arguments::{Argument, Json};

const STACK_BYTES: usize = 64 << 20;
/// How the messages start of the panics that nobody wrote on purpose.
const FAULTS: [&str; 12] = [
    "attempt to ", "index out of", "called `", "byte index", "start byte index", "end byte index", "begin ",
    "range ", "slice index", "capacity overflow", "no entry found", "internal error",
];

/// Makes its arguments and runs the job, or gives `None` if their types cannot hold the input.
pub type Call = fn(&mut Job) -> Option<()>;

pub struct Job<'a> {
    /// The `Debug` text of each constant that the answer may hold, and the string that it stands for.
    pub constants: Vec<(String, &'static str)>,
    /// `Debug` shows an empty set and an empty map alike.
    pub gives_map: bool,
    /// The exercise's tests take any panic for a refusal.
    pub refuses_by_panic: bool,
    input: Vec<Json>,
    mode: Mode,
    budget: Duration,
    replies: &'a File,
    start: Stopwatch,
    first_call: Duration,
    outcomes: usize,
    has_answer: bool,
    is_repeating: bool,
}

impl Job<'_> {
    /// The sample only gives the type: that of a number is inferred from its use, as a literal's is.
    /// The argument lives for ever, like a literal too.
    pub fn argument<T: Argument>(&self, index: usize, _sample: T) -> Option<&'static T> {
        Some(Box::leak(Box::new(T::from_json(&self.input[index])?)))
    }

    /// `code` hands its answer to `answer`.
    pub fn run(&mut self, code: &dyn Fn(&mut Job)) -> Option<()> {
        self.write("start\n");
        self.start = Stopwatch::start(true);
        if let Err(cause) = panic::catch_unwind(AssertUnwindSafe(|| code(self))) {
            let message = message_of(&*cause);
            let is_fault = !self.refuses_by_panic && FAULTS.iter().any(|start| message.starts_with(start));
            self.report(format!("{} panic: {message}", if is_fault { "crashed" } else { "refused" }));
        }
        let is_spent = self.budget.as_nanos() == 1 || self.first_call >= self.budget.max(crate::QUICK);
        if self.has_answer && !self.budget.is_zero() && !(is_spent && self.mode == Mode::Time) {
            self.is_repeating = true;
            let samples = crate::measure(self.mode, self.budget, true, &mut |bencher| bencher.iter(|| code(self)));
            self.write(&samples);
        }
        self.write("end\n");
        Some(())
    }

    #[inline]
    pub fn answer(&mut self, answer: &dyn Debug) {
        if self.is_repeating {
            black_box(answer);
        } else {
            self.report_answer(answer);
        }
    }

    #[inline]
    pub fn asks_again(&self) -> bool {
        self.has_answer && self.budget.is_zero()
    }

    fn report_answer(&mut self, answer: &dyn Debug) {
        let taken = self.start.elapsed();
        self.report(answers::outcome(&format!("{answer:?}"), &self.constants, self.gives_map));
        if self.has_answer && !self.budget.is_zero() {
            self.write(&format!("sample 1 {}\n", taken.as_nanos()));
            self.first_call = taken;
        }
    }

    fn report(&mut self, outcome: String) {
        self.has_answer = outcome.starts_with("answer");
        let again = if self.outcomes > 0 { "again " } else { "" };
        self.outcomes += 1;
        self.write(&format!("{again}{}\n", outcome.replace(['\n', '\r'], " ")));
    }

    fn write(&mut self, text: &str) {
        self.replies.write_all(text.as_bytes()).unwrap();
    }
}

pub fn message_of(cause: &(dyn Any + Send)) -> &str {
    cause.downcast_ref::<String>().map(String::as_str).or(cause.downcast_ref::<&str>().copied()).unwrap_or("")
}

pub fn main(calls: &'static [Call]) {
    thread::Builder::new().stack_size(STACK_BYTES).spawn(|| run_jobs(calls)).unwrap().join().unwrap();
}

fn run_jobs(calls: &[Call]) {
    let text = fs::read_to_string(env::var("XR_CALLS").unwrap()).unwrap();
    let jobs: Vec<Vec<&str>> = text.lines().map(|line| line.splitn(3, ' ').collect()).collect();
    let mut replies = &File::create(env::var("XR_REPLIES").unwrap()).unwrap();
    // A job on its own confirms a failure, whose cause the runtime may print.
    let mode = crate::enter_mode(jobs.len() == 1 && jobs[0][1] == "0");
    for fields in jobs {
        let mut job = Job {
            constants: Vec::new(),
            gives_map: false,
            refuses_by_panic: false,
            input: arguments::parse_list(fields[2]),
            mode,
            budget: Duration::from_nanos(fields[1].parse().unwrap()),
            replies,
            start: Stopwatch::start(false),
            first_call: Duration::ZERO,
            outcomes: 0,
            has_answer: false,
            is_repeating: false,
        };
        if calls[fields[0].parse::<usize>().unwrap()](&mut job).is_none() {
            job.write("start\nskip its types cannot hold the input\nend\n");
        }
    }
    replies.write_all(profile::stacks().as_bytes()).unwrap();
}
