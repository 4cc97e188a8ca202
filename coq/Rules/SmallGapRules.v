(** The rules that compare gaps which may be too small to write. *)
From Fusecert Require Import LateGaps LongestRules QuantitySteps.
Local Open Scope number_scope.

Local Hint Resolve cell_length_yields : steps.

Lemma no_longer x y : (x <= y)%Q -> ordered false x y.
Proof. easy. Qed.

Lemma family_gap_at_rank f a z : normal a -> z == fus f a -> family_gap f z == half (d f a).
Proof. intros N Z. apply (gap_at_rank f a z _ N Z), family_gap_is. Qed.

(** The gap after fus(a) is 2^-d(a). *)
Definition rank_rule (f : family) (direction : number) : step fact :=
  a <- peek_ordinal ;;
  z <- number_of (FamilyFus f a) ;;
  equates direction (Family_gap_at f z) (Half_to (D_of f a)).

Lemma rank_sound f direction : sound (rank_rule f direction).
Proof.
  compare. match goal with Rank : rank_is _ _ _ |- _ => apply rank_is_iff in Rank as (N & A & Z) end.
  pose proof (d_positive f a N A). rewrite worth_half_to, size_d, Nat2Pos.id by lia. now apply family_gap_at_rank.
Qed.

(** The next tame number is fusible. *)
Definition gap_tame_rule (r : number) : step fact := orders (Gap_at r) (Family_gap_at Tame r) false.

Lemma gap_tame_sound r : sound (gap_tame_rule r).
Proof.
  apply orders_sound. intros _ _. apply no_longer, gap_at_most_value, gap_at_most_iff. cbn [worth].
  destruct (family_gap_is Tame r) as (Member%member_fusible & Above & _). eexists. split; [exact Member | lra].
Qed.

(** No tame gap after a natural number is longer than the first. *)
Definition tame_later_rule (r n : number) : step fact :=
  whole n 0 ;; require (n <=? r) ;; orders (Family_gap_at Tame r) (Family_gap_at Tame n) false.

Lemma tame_later_sound r n : sound (tame_later_rule r n).
Proof.
  compare. apply no_longer. cbn [worth]. rename n0 into k.
  assert (Natural : n == inject_Z (Z.of_nat (Z.to_nat k)))
    by (rewrite Z2Nat.id; [|rewrite Zle_Qle; change (inject_Z 0) with 0%Q]; lra).
  rewrite (family_gap_at_rank Tame (tau (Z.to_nat k)) n); [|apply normal_tau | now rewrite fus_tower].
  apply (late_gap Tame (member Tame) _ r); [easy | lra | apply family_gap_is].
Qed.

(** The first gap of a cell is its longest. *)
Definition gap_later_rule (r z : number) : step fact :=
  length <- cell_length z ;;
  require (z <=? r) ;;
  match length with Some w => require (r <? z + w) | None => give tt end ;;
  orders (Gap_at r) (Gap_at z) false.

Lemma first_gap_bound z : gap_at_most z (family_gap Meek z).
Proof. apply gap_at_most_value, Qle_refl. Qed.

Lemma gap_later_sound r z : sound (gap_later_rule r z).
Proof.
  compare; apply no_longer, gap_at_most_value; pose proof (first_gap_bound z);
    [now apply (first_gap_longest z n) | now apply (first_gap_of_unit_longest z)].
Qed.

(** The gap after a fusible number from r on is one of those that maxgap(r) covers. *)
Definition maxgap_lower_rule (r : number) : step fact :=
  z <- witness (fun z => Fusible z true) ;; require (r <=? z) ;; orders (Gap_at z) (Max_gap_at r) false.

Lemma maxgap_lower_sound r : sound (maxgap_lower_rule r).
Proof. compare. apply no_longer, max_gap_is. exists z. do 2 (split; [easy|]). apply fusible_gap_is. Qed.

(** A bound on the first gap of a cell, and on all gaps after the cell, holds for all from its start. *)
Definition maxgap_upper_rule (r : number) : step fact :=
  '(first, bound, strict) <- compared ;;
  match first with
  | Gap_at z =>
    require (z <=? r) ;;
    length <- cell_length z ;;
    match length with
    | Some w =>
      '(later, again, too) <- compared ;;
      require_same (Max_gap_at (z + w)) later ;;
      require_same bound again ;;
      orders (Max_gap_at r) bound (strict && too)
    | None => orders (Max_gap_at r) bound strict
    end
  | _ => refuse
  end.

Lemma max_gap_by_cell z w : pow2 w -> (w <= 1 -> divides w z ->
  max_gap z <= family_gap Meek z \/ max_gap z <= max_gap (z + w))%Q.
Proof.
  intros Power Short Start. destruct (Qlt_le_dec (max_gap (z + w)) (family_gap Meek z)); [left | right];
    apply maxgap_at_most_value, (maxgap_bound_of_cell z w); rewrite ?gap_at_most_value, ?maxgap_at_most_value;
      (easy || lra).
Qed.

Lemma maxgap_upper_sound r : sound (maxgap_upper_rule r).
Proof.
  compare; unfold ordered in *; cbn [worth] in *; autorewrite with value in *; pose proof (max_gap_falls r0 r).
  - pose proof (max_gap_by_cell r0 n). rewrite andb_true_iff. intuition lra.
  - pose proof (maxgap_bound_of_integer r0 _ ltac:(easy) (first_gap_bound r0)) as First.
    apply maxgap_at_most_value in First. intuition lra.
Qed.

Definition small_gap_rules : list rule :=
  for_both_families (fun f => [rule_n (dotted f "rank") (rank_sound f)]) ++ [
  rule_nn "tame.later" tame_later_sound;
  rule_n "gap.tame" gap_tame_sound;
  rule_nn "gap.later" gap_later_sound;
  rule_n "maxgap.lower" maxgap_lower_sound;
  rule_n "maxgap.upper" maxgap_upper_sound
].
