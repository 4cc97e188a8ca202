(** The moves and the blocks, for the tame, the meek and the fusible numbers. The least wild number is 8449/4096. *)
From Fusecert Require Import Members ThreeForms.
From Fusecert Require Export Agreement.

#[export] Instance member_family f : family_set f (member f).
Proof. split; [apply member_constructed | apply member_gap_is_cell]. Qed.

#[export] Instance fusible_family : family_set Meek fusible.
Proof.
  split; [exact fusible_constructed|]. intros x y [Hx Next]. apply (member_gap_is_cell Meek).
  split; [now apply conjecture_holds | now apply (next_ext _ _ _ _ conjecture_holds)].
Qed.

(** The paper's recursion M ends at every rational, and gives the distance to the next tame number. *)
Theorem M_is_tame_gap r g : M r g <-> gap_is tame r g.
Proof. exact (M_gives_gap (A := member Tame) r g). Qed.

Corollary M_ends r : exists g, M r g.
Proof. destruct (gap_exists (A := member Tame) r) as [g Gap]. exists g. now apply M_is_tame_gap. Qed.

Theorem tame_below_least_wild z : z < 8449 # 4096 -> (tame z <-> fusible z).
Proof.
  intros L. split; [apply member_fusible|]. intros Hz. destruct (Qlt_le_dec (33 # 16) z).
  - destruct (meek_gap_at_parting fusible) as (_ & _ & Least). apply Least in Hz; lra.
  - now apply (within_up_to_parting fusible (member Tame)).
Qed.

Corollary tame_iff_fusible z : z <= 33 # 16 -> (tame z <-> fusible z).
Proof. intros L. apply tame_below_least_wild. lra. Qed.

Theorem least_wild : leastwild_is (8449 # 4096).
Proof.
  split; [split|].
  - destruct (meek_gap_at_parting fusible) as [Member _]. same_point.
  - intros Ht. destruct (tame_gap_at_parting (member Tame)) as (_ & _ & Least). apply Least in Ht; lra.
  - intros t [Ht Wild]. destruct (Qlt_le_dec t (8449 # 4096)); [|assumption]. now destruct Wild; apply tame_below_least_wild.
Qed.
