(** Every gap and every longest gap has a value. These functions name it in proofs, and are far too slow to run. *)
From Coq Require Import Cantor ConstructiveEpsilon Qround.
From Fusecert Require Export Ranks Instances LongestGap.

(** * A rank is found by trying every ordinal *)

Fixpoint decoded (depth code : nat) : ordinal :=
  match depth, code with
  | S depth, S code =>
    let (e, rest) := Cantor.of_nat code in let (k, b) := Cantor.of_nat rest in
    Term (decoded depth e) (Pos.of_nat k) (decoded depth b)
  | _, _ => Zero
  end.

Lemma decoded_onto a : exists code, forall depth, (code <= depth)%nat -> decoded depth code = a.
Proof.
  induction a as [|e [i E] k b [j B]]; [exists O; now intros []|].
  pose proof (to_nat_non_decreasing (Pos.to_nat k) j).
  pose proof (to_nat_non_decreasing i (Cantor.to_nat (Pos.to_nat k, j))).
  exists (S (Cantor.to_nat (i, Cantor.to_nat (Pos.to_nat k, j)))). intros [|depth] Deep; [lia|].
  cbn [decoded]. now rewrite !cancel_of_to, Pos2Nat.id, E, B by lia.
Qed.

Lemma rank_found F r : -1 <= r -> {a | normal a /\ fus F a <= r < fus F (successor a)}.
Proof.
  intros Low. set (wanted a := normal a /\ fus F a <= r < fus F (successor a)).
  destruct (constructive_indefinite_ground_description_nat (fun n => wanted (decoded n n))) as [n Found]; [| |eauto].
  - intros n. generalize (decoded n n). intros a. unfold wanted.
    destruct (normalb a) eqn:N; [apply normalb_true in N | right; intros [Normal%normalb_true _]; congruence].
    destruct (Qlt_le_dec r (fus F a)), (Qlt_le_dec r (fus F (successor a)));
      [right | right | now left | right]; intros [_ ?]; lra.
  - destruct (rank_exists F r Low) as [a Wanted], (decoded_onto a) as [n Code]. exists n. now rewrite Code.
Qed.

(** * The gap at a point *)

Lemma family_gap_found F r : {g | gap_is (member F) r g}.
Proof.
  destruct (Qlt_le_dec r 0); [exists (- r); now apply gap_negative|].
  destruct (rank_found F r) as (a & N & Within); [lra|].
  exists (fus F a + half (d F a) - r). pose proof (fus_successor F a N). apply (gap_by_rank F a); (easy || lra).
Qed.

Definition family_gap (F : family) (r : Q) : Q := proj1_sig (family_gap_found F r).

Lemma family_gap_is F r : gap_is (member F) r (family_gap F r).
Proof. exact (proj2_sig (family_gap_found F r)). Qed.

Lemma fusible_gap_is r : gap_is fusible r (family_gap Meek r).
Proof. apply (next_ext _ _ _ _ conjecture_holds), family_gap_is. Qed.

Lemma family_gap_positive F r : 0 < family_gap F r.
Proof. destruct (family_gap_is F r) as (_ & ? & _). lra. Qed.

#[export] Instance family_gap_proper F : Proper (Qeq ==> Qeq) (family_gap F).
Proof.
  intros r t E. apply (gap_unique (member F) t); [|apply family_gap_is].
  generalize (family_gap_is F r). apply next_proper; [exact _ | lra..].
Qed.

Lemma gap_at_most_value r g : gap_at_most r g <-> family_gap Meek r <= g.
Proof.
  pose proof (fusible_gap_is r) as Gap. split; [|intros L; eexists; split; [exact Gap | lra]].
  intros (z & Next & L). pose proof (next_unique _ _ _ _ Gap Next). lra.
Qed.

(** * The longest gap from a point on *)

(** Only the first gap of a cell, and the longest after the cell, can be the longest. *)
Lemma longest_on_grid k : forall z, fusible z -> divides (half k) z -> {g | maxgap_is z g}.
Proof.
  assert (First : forall z g, family_gap Meek z <= g -> gap_at_most z g) by (intros z g; apply gap_at_most_value).
  induction k as [|k IH]; intros z Fusible Grid; pose proof (fusible_gap_is z) as Gap.
  { exists (family_gap Meek z). apply (maxgap_attained z z), maxgap_bound_of_integer, First; (easy || lra). }
  set (y := inject_Z (Qceiling (z / half k)) * half k). assert (Coarse : divides (half k) y) by now eexists.
  pose proof (half_pos k) as Positive. assert (Near : z <= y < z + half k).
  { pose proof (Qle_ceiling (z / half k)). pose proof (Qceiling_lt (z / half k)) as Below.
    unfold Z.sub in Below. rewrite inject_Z_plus in Below. change (inject_Z (- (1))) with (-1) in Below.
    assert (z / half k * half k == z) by (field; lra). unfold y. nra. }
  assert (Within : y <= z + half (S k)).
  { pose proof (divides_lt (half (S k)) y (z + half (S k) + half (S k)) (half_pos _)) as Step.
    enough (y + half (S k) <= z + half (S k) + half (S k)) by lra.
    apply Step; [now apply (divides_half_finer k); [lia|] | auto using divides_plus, divides_refl | linear]. }
  destruct (IH y) as (g & Attained & Bound); [apply (member_rounds (half k) z); auto using pow2_half; lra | easy|].
  assert (Both : forall h, family_gap Meek z <= h -> g <= h -> maxgap_at_most z h).
  { intros h L G. apply (maxgap_bound_of_cell z (half (S k))); auto using pow2_half, half_le_1.
    intros length (x & X & Consecutive). apply Qle_trans with (2 := G), Bound. exists x. split; [lra | easy]. }
  destruct (Qlt_le_dec g (family_gap Meek z)).
  - exists (family_gap Meek z). apply (maxgap_attained z z), Both; (easy || lra).
  - exists g. split; [|apply Both; lra]. destruct Attained as (x & X & Consecutive). exists x. split; [lra | easy].
Qed.

Lemma longest_from_rank r a : normal a -> a <> Zero -> r <= fus Meek a ->
  (forall x, fusible x -> r <= x -> fus Meek a <= x) -> {g | maxgap_is r g}.
Proof.
  intros N A Later Least.
  assert (Fusible : fusible (fus Meek a)) by now apply (member_fusible Meek), (rank_is_fus Meek a).
  destruct (longest_on_grid (d Meek a) (fus Meek a) Fusible) as (g & Attained & Bound).
  - assert (Gap : gap_is fusible (fus Meek a) (half (d Meek a))).
    { now apply (next_ext _ _ _ _ conjecture_holds), (gap_at_rank Meek a). }
    destruct (gap_facts (A := fusible) _ _ (conj Fusible Gap)) as (? & _ & ? & _).
    pose proof (half_pos (d Meek a)). routine.
  - exists g. split; [|exact (maxgap_bound_from _ _ _ Least Bound)]. destruct Attained as (x & X & Consecutive).
    exists x. split; [lra | easy].
Qed.

Lemma max_gap_found r : {g | maxgap_is r g}.
Proof.
  destruct (Qlt_le_dec r 0).
  { assert (fus Meek (finite 1) == 0) by now rewrite fus_finite.
    apply (longest_from_rank r (finite 1)); try (easy || lra). intros x ?%meek_nonneg _. lra. }
  destruct (rank_found Meek r) as (a & N & Within); [lra|]. destruct (Qlt_le_dec (fus Meek a) r).
  - apply (longest_from_rank r (successor a)); auto using successor_nonzero with ord; [lra|].
    intros x Member%conjecture_holds%member_range L. apply (range_next_member Meek a N); [easy | lra].
  - apply (longest_from_rank r a); try (easy || intros; lra). intros ->. rewrite fus_zero in *. lra.
Qed.

Definition max_gap (r : Q) : Q := proj1_sig (max_gap_found r).

Lemma max_gap_is r : maxgap_is r (max_gap r).
Proof. exact (proj2_sig (max_gap_found r)). Qed.

Lemma max_gap_positive r : 0 < max_gap r.
Proof. destruct (max_gap_is r) as [(x & _ & _ & _ & ? & _) _]. lra. Qed.

Lemma maxgap_at_most_value r g : maxgap_at_most r g <-> max_gap r <= g.
Proof. destruct (max_gap_is r) as [Attained Bound]. split; [auto | intros L length ?%Bound; lra]. Qed.

Lemma max_gap_falls r t : r <= t -> max_gap t <= max_gap r.
Proof. intros L. apply maxgap_at_most_value, (maxgap_bound_from t r), maxgap_at_most_value; intros; lra. Qed.

#[export] Instance max_gap_proper : Proper (Qeq ==> Qeq) max_gap.
Proof. intros r t E. apply Qle_antisym; apply max_gap_falls; lra. Qed.

Global Opaque family_gap max_gap.
