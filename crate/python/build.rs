fn main() {
    // The tests build the module with cargo alone, which needs these on macOS.
    pyo3_build_config::add_extension_module_link_args();
}
