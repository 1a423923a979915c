//! Samples the stack with the standard library's own backtraces, at the ticks of the process's timer.
//! A tick may interrupt the system's allocator, so whatever the handler allocates comes from an arena.

use std::backtrace::Backtrace;
use std::cell::Cell;
use std::fmt::Write;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::Mutex;

const ARENA_BYTES: usize = 96 << 20;
// One backtrace of the deepest recursion must fit in what is left.
const ARENA_RESERVE: usize = 72 << 20;
const TICK_MICROSECONDS: isize = 1000;
const INNERMOST_FRAMES: usize = 200;

static ARENA: AtomicUsize = AtomicUsize::new(0);
static USED: AtomicUsize = AtomicUsize::new(0);
static IS_RUNNING: AtomicBool = AtomicBool::new(false);
static TRACES: Mutex<Vec<Backtrace>> = Mutex::new(Vec::new());
thread_local! { static IS_SAMPLING: Cell<bool> = const { Cell::new(false) }; }

pub fn allocate(size: usize, align: usize) -> Option<*mut u8> {
    IS_SAMPLING.with(Cell::get).then(|| {
        let offset = USED.fetch_add(size + align, SeqCst);
        if offset + size + align > ARENA_BYTES {
            std::process::abort();
        }
        ((ARENA.load(SeqCst) + offset + align - 1) & !(align - 1)) as *mut u8
    })
}

pub fn owns(block: *mut u8) -> bool {
    let start = ARENA.load(SeqCst);
    start != 0 && (start..start + ARENA_BYTES).contains(&(block as usize))
}

/// Samples while `work` runs.
pub fn sample(work: impl FnOnce()) {
    if ARENA.load(SeqCst) == 0 {
        ARENA.store(vec![0u8; ARENA_BYTES].leak().as_mut_ptr() as usize, SeqCst);
        // The first backtrace and the first lock may allocate for all the others.
        drop((Backtrace::force_capture(), TRACES.lock()));
    }
    IS_RUNNING.store(true, SeqCst);
    await_tick();
    work();
    IS_RUNNING.store(false, SeqCst);
}

extern "C" fn on_tick(_signal: i32) {
    if !IS_RUNNING.load(SeqCst) || USED.load(SeqCst) > ARENA_BYTES - ARENA_RESERVE {
        return;
    }
    if let Ok(mut traces) = TRACES.try_lock() {
        IS_SAMPLING.with(|flag| flag.set(true));
        traces.push(Backtrace::force_capture());
        IS_SAMPLING.with(|flag| flag.set(false));
    }
    await_tick();
}

/// One tick at a time, so that a slow backtrace cannot starve the solution.
#[cfg(unix)]
fn await_tick() {
    const SIGPROF: i32 = 27;
    const ITIMER_PROF: i32 = 2;
    extern "C" {
        fn signal(number: i32, handler: extern "C" fn(i32)) -> usize;
        fn setitimer(which: i32, interval_and_value: *const [isize; 4], old: *mut [isize; 4]) -> i32;
    }
    unsafe {
        signal(SIGPROF, on_tick);
        setitimer(ITIMER_PROF, &[0, 0, 0, TICK_MICROSECONDS], std::ptr::null_mut());
    }
}

#[cfg(not(unix))]
fn await_tick() {}

/// The report's lines for all that has been sampled.
pub fn stacks() -> String {
    IS_RUNNING.store(false, SeqCst);
    let mut report = String::new();
    for trace in TRACES.lock().unwrap().iter() {
        report += "stack 1\n";
        let text = format!("{trace:#}");
        for place in text.lines().filter_map(|line| line.trim_start().strip_prefix("at ")).take(INNERMOST_FRAMES) {
            let (path, line) = path_and_line(place);
            writeln!(report, "frame {line} {path}").unwrap();
        }
    }
    report
}

/// From `PATH:LINE` or `PATH:LINE:COLUMN`.
fn path_and_line(place: &str) -> (&str, &str) {
    let (rest, last) = place.rsplit_once(':').unwrap_or((place, "0"));
    rest.rsplit_once(':').filter(|(_, line)| line.parse::<u32>().is_ok()).unwrap_or((rest, last))
}
