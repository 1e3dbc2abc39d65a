//! Runs the tool on small projects. Cargo must be able to reach the registry.

mod patching;
mod project;
mod refusals;
mod unpatching;
