//! Results to compare: of an expression that may panic, or of a change in place.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

thread_local! {
    static MAY_PANIC: Cell<bool> = const { Cell::new(false) };
}

/// What `run` gives, or else the message of its panic, which is not printed.
pub fn outcome(run: &dyn Fn() -> String) -> Result<String, String> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let print = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            if !MAY_PANIC.get() {
                print(panic);
            }
        }));
    });
    MAY_PANIC.set(true);
    let result = panic::catch_unwind(AssertUnwindSafe(run));
    MAY_PANIC.set(false);
    result.map_err(|payload| match payload.downcast::<String>() {
        Ok(message) => *message,
        Err(payload) => payload.downcast::<&str>().expect("a message").to_string(),
    })
}

/// What is left of a value after a change in place.
pub fn after<T: Clone>(value: &T, change: impl FnOnce(&mut T)) -> T {
    let mut value = value.clone();
    change(&mut value);
    value
}
