(** The gap at 3 lies between 2^-(2 ↑^9 17) and 2^-(2 ↑^9 16). The upper bound is Xu's.

    After 23 steps the walk from 3 has 14 blocks left. Each acts like F_9, which is worth one step of 2 ↑^9 n. *)
From Fusecert Require Import ArrowsAgainstHardy WalkBounds Rule.

(** The first move from 3 reads the gap at 2. *)
Definition gap_at_two : list fact := [FamilyGap Meek 2%number (of_Q (1 # 1024))].

Lemma gap_at_two_established : Forall established gap_at_two.
Proof.
  constructor; [|constructor]. split; [|easy]. change (gap_is (member Meek) 2 ((1 # 512) / 2)).
  apply (move_in_first_copies (f := Meek) (A := member Meek) 3 _ (15 # 8)); try easy. now apply (gap_at_block 3).
Qed.

Definition fourteen_blocks : ordinal := Term (finite 9) 14 Zero.

Lemma gap_at_three_by_walk :
  exists g, gap_is fusible 3 g /\ hardy_half fourteen_blocks 354 < g < hardy_half fourteen_blocks 5.
Proof.
  destruct (bound_from_above_yields 3%number 23 1%number _ (fourteen_blocks, 5%positive) [] gap_at_two_established)
    as [(_ & g & Gap & Upper) _]; [now vm_compute|].
  destruct (bound_from_below_yields 3%number 23 1%number _ (fourteen_blocks, 354%positive) [] gap_at_two_established)
    as [(_ & h & Same & Lower) _]; [now vm_compute|].
  rewrite (gap_unique _ _ _ _ Same Gap) in Lower. exists g. exact (conj Gap (conj Lower Upper)).
Qed.

Lemma half_falls m n : (m <= n)%positive -> half (Pos.to_nat n) <= half (Pos.to_nat m).
Proof. intros L. apply half_antitone. lia. Qed.

Theorem gap_at_three :
  exists g, gap_is fusible 3 g /\ half (Pos.to_nat (arrows 2 9 17)) < g < half (Pos.to_nat (arrows 2 9 16)).
Proof.
  destruct gap_at_three_by_walk as (g & Gap & Lower & Upper). exists g. split; [exact Gap | split].
  - apply Qle_lt_trans with (2 := Lower), half_falls, Pos.lt_le_incl, (arrows_lower_iterated 2 9 3 14); [easy|].
    apply Pos.le_trans with (arrows 2 3 3); [now vm_compute | apply arrows_monotone_count; [easy | lia]].
  - apply (Qlt_le_trans _ _ _ Upper), half_falls, (arrows_upper_iterated 2 1 9 2 14); now vm_compute.
Qed.
