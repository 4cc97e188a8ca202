(** Where a walk stops, its pending blocks give an ordinal a and its ones a number x, so that 2^-H_a(x) bounds the gap. *)
From Fusecert Require Export WalkSteps.
From Fusecert Require Import Rule.
Local Open Scope number_scope.

Definition hardy_half (a : ordinal) (x : positive) : Q := half (Pos.to_nat (Hardy.Hardy a x)).

(** D is a multiple of the denominator of q. The result is the least R with D <= 2^R. *)
Definition longest_run (q D : number) : step N := whole D 1 ;; whole (q * D) 1 ;; k <- ceil_log2_of D ;; give (Z.to_N k).

Lemma longest_run_yields (q D : number) : yields (longest_run q D)
  (fun R => (1 <= D /\ divides 1 D /\ divides 1 (q * D) /\ D * half (N.to_nat R) <= 1)%Q).
Proof.
  assert (Whole : forall x n, x == inject_Z n -> divides 1 x) by (intros x n ->; apply (divides_integer 0)).
  follow. repeat split; eauto.
  assert (0 <= k)%Z by (apply (Qpower.Qpower_le_compat_l_inv 2); [change (2 ^ 0)%Q with 1%Q; lra | easy]).
  assert (One : (2 ^ k * half (N.to_nat (Z.to_N k)) == 1)%Q).
  { rewrite half_power, <- Qpower.Qpower_plus by easy. now replace (k + _)%Z with 0%Z by lia. }
  pose proof (half_pos (N.to_nat (Z.to_N k))). nra.
Qed.

Definition innermost_from (least : N) (blocks : list (N * positive)) : bool :=
  match blocks with [] => false | (j, _) :: _ => (least <=? j)%N end.

Lemma innermost_from_spec least low blocks : innermost_from least blocks = true -> rising low (spelled_out blocks) ->
  exists j outer, spelled_out blocks = j :: outer /\ rising (N.to_nat least) (j :: outer).
Proof.
  destruct blocks as [|[j n] outer]; [easy|]. rewrite spelled_out_cons. intros L%N.leb_le [_ Rising].
  do 2 eexists. split; [reflexivity|]. split; [lia | easy].
Qed.

Definition positive_part (n : N) : step positive := match n with N0 => refuse | Npos p => give p end.

Lemma positive_part_yields n : yields (positive_part n) (fun p => n = Npos p).
Proof. destruct n; [easy | now apply yields_give]. Qed.

(** * From above *)

(** These blocks lead to the gap g from a place with good digits and at least c ones. *)
Definition ahead_of (Good : Q -> Prop) (g : Q) (c : N) (blocks : list (N * positive)) : Prop :=
  exists s, (N.to_nat c <= ones s)%nat /\ Good (rest s) /\ rising 0 (spelled_out blocks) /\
    final_gap (finish_all (spelled_out blocks) s) == g.

Definition past_first_level (blocks : list (N * positive)) : list (N * positive) :=
  match blocks with (j, _) :: (next :: outer) => if (j =? 1)%N then next :: outer else blocks | _ => blocks end.

(** Leaving a block takes no ones away. *)
Lemma ahead_past_first_level Good g c blocks : hereditary Good ->
  ahead_of Good g c blocks -> ahead_of Good g c (past_first_level blocks).
Proof.
  intros Hereditary. destruct blocks as [|[j n] [|[k m] outer]]; try easy. cbn [past_first_level].
  destruct (N.eqb_spec j 1) as [->|]; [|easy]. intros (s & Ones & G & Rising & Final). unfold ahead_of.
  rewrite spelled_out_cons in Rising, Final. rewrite spelled_out_innermost in *. cbn [finish_all] in *.
  rewrite finish_repeat in Final. eexists. refine (conj _ (conj _ (conj _ Final))); cbn [more ones rest].
  - pose proof (passes_add_ones (N.to_nat 1) (S (Pos.to_nat n - 1)) s). lia.
  - now apply passes_keep.
  - apply proj2 in Rising. induction (Pos.to_nat n - 1)%nat as [|i IH] in Rising |- *; [split; [lia | apply Rising] | apply IH, Rising].
Qed.

Definition below_by_scale (blocks : list (N * positive)) (c scale lower least : N) : step (ordinal * positive) :=
  require (innermost_from least blocks) ;;
  x <- positive_part (c / scale) ;;
  give (ordinal_of_blocks lower blocks, x).

Lemma below_by_scale_yields Good blocks c scale lower least g : ahead_of Good g c blocks ->
  (forall j outer s x, rising (N.to_nat least) (j :: outer) -> Good (rest s) ->
     (N.to_nat scale * Pos.to_nat x <= ones s)%nat ->
     (final_gap (finish j outer s) < half (Pos.to_nat (through (N.to_nat lower) (j :: outer) x)))%Q) ->
  yields (below_by_scale blocks c scale lower least) (fun '(a, x) => normal a /\ (g < hardy_half a x)%Q).
Proof.
  intros (s & Ones & G & Rising & Final) Bound.
  apply yields_bind, (yields_weaken _ _ _ (require_yields _)). intros _ Least.
  apply yields_bind, (yields_weaken _ _ _ (positive_part_yields _)). intros x X. apply yields_give.
  split; [apply normal_ordinal_of_blocks|]. unfold hardy_half. rewrite (Hardy_of_blocks _ _ _ _ Rising), <- Final.
  destruct (innermost_from_spec _ _ _ Least Rising) as (j & outer & -> & From). apply Bound; try easy.
  assert (Scale : scale <> 0%N) by (intros ->; now destruct c).
  pose proof (N.mul_div_le c scale Scale) as Within. rewrite X in Within. lia.
Qed.

(** With D = 1 the digits may be any. Otherwise they never end, so the walk is faster by one level. *)
Definition bound_from_above (r : number) (steps : nat) (D : number) : step (ordinal * positive) :=
  w <- walk_from r steps ;;
  if D =? 1 then below_by_scale (pending w) (in_hand w) 2 1 1 else
  require (negb (is_dyadic (digits w))) ;;
  R <- longest_run (digits w) D ;;
  below_by_scale (past_first_level (pending w)) (in_hand w) (3 * R) 0 2.

Lemma bound_from_above_yields r steps D : yields (bound_from_above r steps D)
  (fun '(a, x) => normal a /\ exists g, gap_is fusible r g /\ (g < hardy_half a x)%Q).
Proof.
  apply yields_bind, (yields_weaken _ _ _ (walk_from_yields _ _)). intros w (g & Gap & s & Ones & Digits & Unit & _ & Leads).
  apply (yields_weaken _ (fun '(a, x) => normal a /\ (g < hardy_half a x)%Q)); [|intros [a x] []; eauto].
  assert (Ahead : forall Good : Q -> Prop, Good (rest s) -> ahead_of Good g (in_hand w) (pending w)).
  { intros Good G. exists s. now rewrite Ones. }
  split_test (D =? 1).
  - apply (below_by_scale_yields _ _ _ _ _ _ _ (Ahead in_unit Unit)). intros. now apply gap_below_any_walk.
  - apply yields_bind. use require_yields.
    apply yields_bind, (yields_weaken _ _ _ (longest_run_yields _ _)). intros R (Positive & Whole & Fraction & Small).
    apply (below_by_scale_yields (endless D)).
    + apply ahead_past_first_level, Ahead; [now apply endless_hereditary|]. split; [split; [easy|] |]; now rewrite <- Digits.
    + intros j outer t x Rising G Within. apply (gap_below_endless_walk D (N.to_nat R)); try (assumption || lra || lia).
      destruct (N.to_nat R); [exfalso; linear | lia].
Qed.

(** * From below *)

Definition outermost_block (blocks : list (N * positive)) : N := fold_left (fun _ block => fst block) blocks 0%N.

Lemma outermost_block_spec blocks : outermost 0 (spelled_out blocks) = N.to_nat (outermost_block blocks).
Proof.
  unfold outermost_block. change O with (N.to_nat 0). generalize 0%N.
  induction blocks as [|[j n] outer IH]; intros i; [easy|].
  rewrite spelled_out_cons. cbn [outermost fold_left fst]. rewrite <- IH. now induction (Pos.to_nat n - 1)%nat.
Qed.

Definition bound_from_below (r : number) (steps : nat) (D : number) : step (ordinal * positive) :=
  w <- walk_from r steps ;;
  R <- longest_run (digits w) D ;;
  let lower := if (R =? 0)%N then 1%N else 0%N in
  require (innermost_from (2 + lower) (pending w)) ;;
  x <- positive_part (16 * (R + 1) * (in_hand w + outermost_block (pending w) + 1) + counted w) ;;
  give (ordinal_of_blocks lower (pending w), x).

Lemma bound_from_below_yields r steps D : yields (bound_from_below r steps D)
  (fun '(a, x) => normal a /\ exists g, gap_is fusible r g /\ (hardy_half a x < g)%Q).
Proof.
  apply yields_bind, (yields_weaken _ _ _ (walk_from_yields _ _)).
  intros w (g & Gap & s & Ones & Digits & Unit & Moves & Rising & Final).
  apply yields_bind, (yields_weaken _ _ _ (longest_run_yields _ _)). intros R (Positive & Whole & Fraction & Small).
  apply yields_bind, (yields_weaken _ _ _ (require_yields _)). intros _ Least.
  apply yields_bind, (yields_weaken _ _ _ (positive_part_yields _)). intros x X. apply yields_give.
  split; [apply normal_ordinal_of_blocks|]. exists g. split; [easy|]. unfold hardy_half.
  rewrite (Hardy_of_blocks _ _ _ _ Rising), <- Final. pose proof (outermost_block_spec (pending w)) as Outermost.
  destruct (innermost_from_spec _ _ _ Least Rising) as (j & outer & E & From). rewrite E in *. rewrite N2Nat.inj_add in From.
  apply (gap_above_walk (fraction D) (N.to_nat R)); try assumption.
  - now apply fraction_hereditary.
  - intros q. apply short_runs; lra.
  - destruct (N.eqb_spec R 0); lia.
  - split; [easy | now rewrite <- Digits].
  - cbn [outermost] in Outermost. rewrite Outermost, Ones. clear - X Moves. lia.
Qed.
