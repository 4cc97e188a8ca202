(** Conjecture 7.1, in its three forms. The instance [fusible_meek_set] gives F every lemma on a meek set. *)
From Fusecert Require Export Patterns.
From Fusecert Require Import MeekExists Closure.

Lemma tiled_iff_fusible z : tiled z <-> fusible z.
Proof.
  split; [apply tiled_fusible|]. induction 1 as [z Hz|x y z _ IHx _ IHy Valid Hz]; rewrite Hz.
  - exists O. now apply tile_low.
  - now apply (meek_closed tiled).
Qed.

#[export] Instance fusible_meek_set : meek_set fusible := meek_set_ext _ _ tiled_iff_fusible tiled_meek_set.

Theorem fusible_constructed : constructed Meek fusible.
Proof. exact meek_set_constructed. Qed.

Theorem conjecture_holds : conjecture.
Proof. intros z. symmetry. apply member_iff, fusible_constructed. Qed.

Theorem algorithm_holds : conjecture_as_algorithm.
Proof.
  split; intros r; destruct (meek_gap_reaches_next r) as (g & Hg & Next); [now exists g|].
  intros g' Hg'. apply (next_ext _ _ _ _ tiled_iff_fusible). now rewrite (meek_gap_unique r g' Hg' r g Hg).
Qed.

(** Each gap is half the one before, so the successors of x are the meek partners. *)
Lemma nth_successor_is_partner x y n : consecutive fusible x y ->
  exists s, nth_successor x n s /\ s == partner Meek x y n /\ gap fusible s (half n * (y - x)).
Proof.
  intros G%consecutive_gap. unfold partner. induction n as [|n (s & Hs & E & Gs)].
  - exists x. split; [constructor|]. split; [linear | now rewrite Qmult_1_l].
  - exists (s + half n * (y - x)). split; [apply (later_successor x n s _ Hs), Gs|]. split; [linear|].
    setoid_replace (half (S n) * (y - x)) with (half n * (y - x) / 2) by linear. now apply next_gap.
Qed.

Theorem as_printed_holds : conjecture_as_printed.
Proof.
  intros x y n u G Hn Fu Hu. destruct (nth_successor_is_partner x y n G) as (s & Hs & E & _).
  apply (above_gap _ _ fusible_constructed x y n u G Hn Hu) in Fu as (z & Fz & Eu).
  exists s, z. unfold in_interval, ell, fuse, partner in *. routine.
Qed.
