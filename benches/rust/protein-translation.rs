// A short strand shows a table that is built on each call; an early stop shows work that is
// thrown away.
// xr sizes: 8..8192

use test::Bencher;

#[bench]
fn short_strand(b: &mut Bencher) {
    b.iter(|| protein_translation::translate("AUGUCUUGC"));
}

#[bench]
fn early_stop(b: &mut Bencher) {
    let rna = format!("AUGUAA{}", "UUC".repeat(1000));
    b.iter(|| protein_translation::translate(&rna));
}

#[bench]
fn long_strand(b: &mut Bencher, size: usize) {
    let rna = "AUGUUCUUAUCGUACUGUUGG".repeat(size);
    b.iter(|| protein_translation::translate(&rna));
}
