//! Thin adapters for JavaScript. Only `library` is public; the rest serves the page.

mod convert;
mod library;
// The test runner has a panic hook of its own.
#[cfg(not(test))]
mod panic;
#[cfg(test)]
mod tests;
mod viewer;
mod worker;
