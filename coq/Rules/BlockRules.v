(** The rules that take all the moves out of a block at once. *)
From Coq Require Import Qpower.
From Fusecert Require Import Heights Crossing Instances Rule.

Lemma leaves_natural f j k t n l : j == inject_Z (Z.of_nat k) -> (leaves f j t n l <-> exits f k t (2 ^ (- n)) l).
Proof.
  intros E. split; [intros (i & Ei & Exit) | now exists k].
  replace k with i; [assumption|]. apply Nat.le_antisymm; apply natural_le; lra.
Qed.

Lemma tame_leaves_gap j t k : j == 0 -> 0 <= t -> 2 ^ k / 2 < 1 - t <= 2 ^ k ->
  leaves Tame j t (1 - k) (1 - (1 - t) * 2 ^ (1 - k)).
Proof.
  intros E L B. apply (leaves_natural _ _ 0); trivial. apply (tame_exits_gap _ (2 ^ k)); try routine.
  - replace (- (1 - k))%Z with (k + -1)%Z by lia. now rewrite Qpower_plus.
  - rewrite Qpower_opp. field. now apply Qpower_not_0.
Qed.

Lemma meek_leaves_gap j t k : j == 0 -> 0 <= t -> 2 ^ k / 2 < 1 - t <= 2 ^ k -> leaves Meek j t 1 (2 ^ k - 2 * (1 - t)).
Proof. intros E L B. apply (leaves_natural _ _ 0); trivial. apply (meek_exits_gap _ (2 ^ k)); now try power_of_two. Qed.

Lemma leaves_lower_half f j t n l : leaves f (j - 1) (2 * t) n l -> leaves f j t n (l / 2).
Proof.
  intros (k & E & Exit). exists (S k). split; [rewrite natural_S; lra|].
  apply (exits_lower_half _ _ _ _ _ _ _ _ Exit); linear.
Qed.

Lemma leaves_upper_half f j t n l n' l' :
  leaves f j (2 * t - 1) n l -> leaves f (j - 1) (1 + l) n' l' -> leaves f j t (n + n') (l' / 2).
Proof.
  intros Upper (k & E & Lower). assert (Ej : j == inject_Z (Z.of_nat (S k))) by (rewrite natural_S; lra).
  rewrite (leaves_natural f j (S k)) in * by assumption.
  apply (exits_upper_half _ _ _ _ _ _ _ _ _ _ _ Upper Lower); [linear..|]. now rewrite Z.opp_add_distr, Qpower_plus.
Qed.

(** One unit below [start] begins a B_j of length 2^size. *)
Definition over_block (f : family) (j start : Q) (size : Z) : Prop :=
  forall t n l, leaves f j t n l -> gap_ratio (member f) (start + t * 2 ^ size) (start + l * 2 ^ size) (2 ^ (- n)).

Lemma over_low_block f j : (0 <= j <= 1)%Z -> over_block f (inject_Z j) (inject_Z j) 0.
Proof.
  intros B t n l. change (2 ^ 0) with 1. assert (j = 0 \/ j = 1)%Z as [-> | ->] by lia.
  - intros Exit%(leaves_natural _ _ 0); [|reflexivity]. apply (ratio_at _ _ _ _ _ _ (first_unit_crossing _ _ _ Exit)); ring.
  - intros Exit%(leaves_natural _ _ 1); [|reflexivity]. apply (ratio_at _ _ _ _ _ _ (second_unit_crossing _ _ _ Exit)); ring.
Qed.

Lemma over_high_block f k : 2 ^ k / 2 < 1 -> over_block f (2 - inject_Z k) (3 - 2 ^ k) (k - 1).
Proof.
  intros [i ->]%exponent_of_fraction t n l Exit%(leaves_natural _ _ (S (S i))); [|rewrite inject_Z_opp, !natural_S; ring].
  replace (- Z.of_nat i - 1)%Z with (- Z.of_nat (S i))%Z by lia.
  apply (ratio_at _ _ _ _ _ _ (third_unit_crossing _ _ _ _ Exit)); now rewrite <- ?half_power.
Qed.

Lemma floor_range r j : inject_Z j <= r < inject_Z j + 1 -> 0 <= r < 3 -> (0 <= j <= 2)%Z.
Proof.
  intros B R. assert (-1 < j /\ j < 3)%Z; [|lia]. rewrite !Zlt_Qlt. change (inject_Z (-1)) with (-1).
  change (inject_Z 3) with 3. lra.
Qed.

Local Open Scope number_scope.

Definition leave_of (f : family) (j t : number) : step (Z * number) :=
  moves <- peek_integer ;; l <- number_of (Leave f j t moves) ;; give (moves, l).

Lemma leave_of_yields f j t : yields (leave_of f j t) (fun '(moves, l) => leaves f j t moves (value_of l)).
Proof. unfold leave_of, peek_integer. now follow. Qed.

#[local] Hint Resolve leave_of_yields : steps.

Definition leave_rule (f : family) (j t : number) : step fact :=
  whole j 0 ;;
  require ((0 <=? t) && (t <? 1)) ;;
  if j =? 0 then
    k <- ceil_log2_of (1 - t) ;;
    match f with
    | Tame => give (Leave f j t (1 - k) (1 - shifted (1 - t) (1 - k)))
    | Meek => give (Leave f j t 1 (two_to k - doubled (1 - t)))
    end
  else if doubled t <? 1 then
    '(moves, l) <- leave_of f (j - 1) (doubled t) ;;
    give (Leave f j t moves (halved l))
  else
    '(moves, l) <- leave_of f j (doubled t - 1) ;;
    '(moves', l') <- leave_of f (j - 1) (1 + l) ;;
    give (Leave f j t (moves + moves') (halved l')).

Lemma leave_sound f j t : sound (leave_rule f j t).
Proof.
  follow; [now apply tame_leaves_gap | now apply meek_leaves_gap | now apply leaves_lower_half |
    now apply (leaves_upper_half f j t moves l)].
Qed.

Definition cross_block (f : family) (r j start : number) (size : Z) : step fact :=
  '(moves, l) <- leave_of f j (shifted (r - start) (- size)) ;;
  g <- number_of (FamilyGap f (start + shifted l size)) ;;
  give (FamilyGap f r (shifted g (- moves))).

Lemma cross_block_sound f (r j start : number) size : over_block f j start size -> sound (cross_block f r j start size).
Proof.
  intros Over. follow. apply (ratio_at (start + (r - start) * 2 ^ (- size) * 2 ^ size) (start + l * 2 ^ size) (2 ^ (- moves))
    r (start + l * 2 ^ size)); try easy; [now apply Over|]. rewrite Qpower_opp. field. now apply Qpower_not_0.
Qed.

Definition cross_rule (f : family) (r : number) : step fact :=
  require ((0 <=? r) && (r <? 3)) ;;
  j <- floor_of r ;;
  if (j =? 2)%Z then k <- ceil_log2_of (3 - r) ;; cross_block f r (2 - of_Z k) (3 - two_to k) (k - 1)
  else cross_block f r (of_Z j) (of_Z j) 0.

Lemma cross_sound f r : sound (cross_rule f r).
Proof.
  unfold cross_rule. repeat first [apply cross_block_sound; autorewrite with value | follow_step].
  - apply over_high_block. subst j. change (inject_Z 2) with 2%Q in *. lra.
  - apply over_low_block. assert (0 <= j <= 2)%Z by now apply (floor_range r). lia.
Qed.

Definition block_rules : list rule := for_both_families (fun f => [
  rule_nn (dotted f "leave") (leave_sound f);
  rule_n (dotted f "cross") (cross_sound f)
]).
