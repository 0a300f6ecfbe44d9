//! Thin adapters for JavaScript. Only `library` is public; the rest serves the page.

mod convert;
mod library;
#[cfg(test)]
mod tests;
mod viewer;
mod worker;
