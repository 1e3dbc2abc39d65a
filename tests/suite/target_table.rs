//! The build script's decisions.

use crate::build::{arm, flags::Flags};

fn cfgs(triple: &str, rustflags: &str, shown: &str) -> Vec<&'static str> {
    arm::cfgs(triple, &Flags::new(rustflags.split(' '), shown))
}

/// All but `arm_umaal`, which has a test of its own.
#[track_caller]
fn assert_cfgs(triple: &str, rustflags: &str, expected: &str) {
    let mut cfgs = cfgs(triple, rustflags, "");
    cfgs.retain(|&cfg| cfg != "arm_umaal");
    assert_eq!(cfgs.join(" "), expected, "{triple} {rustflags}");
}

#[test]
fn umaal_needs_the_dsp_extension_on_m_profile() {
    for (triple, rustflags, expected) in [
        (LINUX, "", true),
        ("thumbv6m-none-eabi", "", false),
        ("thumbv7m-none-eabi", "", false),
        ("thumbv7m-none-eabi", "-Ctarget-cpu=cortex-m4", true),
        ("thumbv7em-none-eabi", "", true),
        ("thumbv7em-none-eabi", "-Ctarget-cpu=cortex-m3", false),
        ("thumbv8m.main-none-eabi", "", false),
        ("thumbv8m.main-none-eabi", "-Ctarget-feature=+dsp", true),
    ] {
        let cfgs = cfgs(triple, rustflags, "");
        assert_eq!(cfgs.contains(&"arm_umaal"), expected, "{triple} {rustflags}");
    }
}

const LINUX: &str = "armv7-unknown-linux-gnueabihf";

#[test]
fn triples() {
    for (triple, expected) in [
        (LINUX, "armv7 arm_state"),
        ("armv7a-none-eabi", "armv7 arm_state"),
        ("armv7r-none-eabi", "armv7 arm_state"),
        ("armv8r-none-eabihf", "armv7 arm_state arm_udiv"),
        ("armv7-linux-androideabi", "armv7"),
        ("armv7-sony-vita-newlibeabihf", "armv7 arm_neon"),
        ("armv7-acme-linux-gnueabihf", "armv7"),
        ("armv7-oe-linux-gnueabihf", "armv7"),
        ("armebv7r-none-eabi", "armv7 arm_state"),
        ("armv7s-apple-ios", "armv7 arm_state arm_udiv arm_neon"),
        ("thumbv7neon-unknown-linux-gnueabihf", "armv7 arm_neon"),
        ("thumbv7m-none-eabi", "armv7 arm_udiv arm_mcu"),
        ("thumbv7em-none-eabihf", "armv7 arm_udiv arm_mcu"),
        ("thumbv8m.main-none-eabi", "armv7 arm_udiv arm_mcu"),
        ("thumbv6m-none-eabi", "armv6m"),
        ("thumbv8m.base-none-eabi", "armv6m"),
    ] {
        assert_cfgs(triple, "", expected);
    }
}

#[test]
fn old_and_unknown_targets_get_portable_code() {
    for triple in [
        "arm-unknown-linux-gnueabihf",
        "armv5te-unknown-linux-gnueabi",
        "armv4t-none-eabi",
        "thumbv4t-none-eabi",
        "armv9z-none-eabi",
        "my_board",
        "",
    ] {
        assert_cfgs(triple, "", "");
    }
}

#[test]
fn before_armv7_only_arm_state_has_a_long_product() {
    for (triple, rustflags, expected) in [
        ("armv4t-none-eabi", "", true),
        ("armv4t-none-eabi", "-Ctarget-feature=+thumb-mode", false),
        ("thumbv4t-none-eabi", "", false),
        ("arm-unknown-linux-gnueabihf", "", true),
        ("arm-unknown-linux-gnueabihf", "-Ctarget-cpu=cortex-a7", false),
        ("my_board", "", false),
    ] {
        let flags = Flags::new(rustflags.split(' '), "");
        assert_eq!(arm::is_classic_with_umull(triple, &flags), expected, "{triple} {rustflags}");
    }
}

#[test]
fn processors() {
    for cpu in ["cortex-a5", "cortex-a8", "cortex-a9", "native", "generic", "cortex-a99"] {
        assert_cfgs(LINUX, &format!("-Ctarget-cpu={cpu}"), "armv7 arm_state");
    }
    for cpu in ["cortex-a7", "cortex-a15", "cortex-a53"] {
        assert_cfgs(LINUX, &format!("-Ctarget-cpu={cpu}"), "armv7 arm_state arm_udiv");
    }
    assert_cfgs(
        "arm-unknown-linux-gnueabihf",
        "-Ctarget-cpu=cortex-a7",
        "armv7 arm_state arm_udiv",
    );
    assert_cfgs("arm-unknown-linux-gnueabihf", "-Ctarget-cpu=arm1176jzf-s", "");
    assert_cfgs("thumbv6m-none-eabi", "-Ctarget-cpu=cortex-m0plus", "armv6m");
    assert_cfgs("thumbv7m-none-eabi", "-Ctarget-cpu=cortex-m0", "armv6m");
    assert_cfgs("thumbv8m.main-none-eabi", "-Ctarget-cpu=cortex-m23", "armv6m");
    assert_cfgs("thumbv8m.main-none-eabi", "-Ctarget-cpu=cortex-m33", "armv7 arm_udiv arm_mcu");
    assert_cfgs(LINUX, "-Ctarget-cpu=cortex-a15 -Ctarget-cpu=cortex-a9", "armv7 arm_state");
}

#[test]
fn a_processor_can_have_less_than_the_triple() {
    for triple in ["thumbv6m-none-eabi", "thumbv7em-none-eabihf", "armv7a-none-eabi"] {
        for cpu in ["native", "cortex-m44", "arm926ej-s"] {
            assert_cfgs(triple, &format!("-Ctarget-cpu={cpu}"), "");
        }
    }
    assert_cfgs("armv8r-none-eabihf", "-Ctarget-cpu=cortex-a9", "armv7 arm_state");
}

#[test]
fn soft_float_has_no_neon() {
    assert_cfgs("armv7a-none-eabi", "-Ctarget-feature=+neon", "armv7 arm_state");
    assert_cfgs(LINUX, "-Ctarget-feature=+soft-float,+neon", "armv7 arm_state");
    assert_cfgs("armv7a-none-eabihf", "-Ctarget-feature=+neon", "armv7 arm_state arm_neon");
    assert_cfgs("armv7-linux-androideabi", "-Ctarget-feature=+neon", "armv7 arm_neon");
}

#[test]
fn features_that_the_compiler_shows_have_the_last_word() {
    let m4 = "v5te,v7,mclass,thumb-mode,dsp";
    assert_eq!(cfgs("my_board", "", m4), ["armv7", "arm_udiv", "arm_mcu", "arm_umaal"]);
    assert_eq!(cfgs(LINUX, "", "v5te,v7,thumb-mode,neon"), ["armv7", "arm_neon"]);
    assert_eq!(cfgs(LINUX, "", "v5te,v7,thumb-mode,neon,soft-float"), ["armv7"]);
    assert_eq!(cfgs(LINUX, "", "v5te,v6"), [""; 0]);
}

#[test]
fn the_r4_divides_in_thumb_state_only() {
    let r4 = "-Ctarget-cpu=cortex-r4";
    assert_cfgs("armv7r-none-eabi", r4, "armv7 arm_state");
    assert_cfgs(
        "armv7r-none-eabi",
        &format!("{r4} -Ctarget-feature=+thumb-mode"),
        "armv7 arm_udiv",
    );
    assert_cfgs("armv7r-none-eabi", "-Ctarget-cpu=cortex-r5", "armv7 arm_state arm_udiv");
}

#[test]
fn features() {
    for (features, expected) in [
        ("+hwdiv", "armv7 arm_state"),
        ("+hwdiv-arm", "armv7 arm_state arm_udiv"),
        ("+thumb-mode,+hwdiv-arm", "armv7"),
        ("+thumb-mode,+hwdiv", "armv7 arm_udiv"),
        ("+thumb-mode,-thumb-mode", "armv7 arm_state"),
        ("+neon", "armv7 arm_state arm_neon"),
        ("+neon,-neon", "armv7 arm_state"),
        ("+neon,-vfp3", "armv7 arm_state"),
        ("+neon,-fpregs64", "armv7 arm_state"),
        ("-v7", ""),
    ] {
        assert_cfgs(LINUX, &format!("-Ctarget-feature={features}"), expected);
    }
    assert_cfgs(LINUX, "-Ctarget-feature=-hwdiv-arm -Ctarget-cpu=cortex-a15", "armv7 arm_state");
    assert_cfgs("arm-unknown-linux-gnueabi", "-Ctarget-feature=+v7", "armv7 arm_state");
    assert_cfgs("thumbv7m-none-eabi", "-Ctarget-feature=-hwdiv", "armv7");
}

#[test]
fn every_spelling_of_a_codegen_option() {
    for prefix in ["-Ctarget-", "-C target-", "--codegen target-", "--codegen=target-", "-Ctarget_"]
    {
        assert_cfgs(LINUX, &format!("-O {prefix}cpu=cortex-a15 -g"), "armv7 arm_state arm_udiv");
    }
    assert_cfgs(LINUX, "-Clink-arg=target-cpu=cortex-a15 -C", "armv7 arm_state");
}
