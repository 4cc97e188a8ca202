(** The rules that follow from the definitions alone. *)
From Fusecert Require Import Successor MeekSet ThreeForms Rule.
Local Open Scope number_scope.

(** * Trees *)

Definition zero_rule : step fact := give (Tree 0 Leaf 0).

Lemma zero_sound : sound zero_rule.
Proof. follow. split; now constructor. Qed.

Definition tree_rule : step fact :=
  '(x, s, m) <- next_tree ;;
  '(y, t, n) <- next_tree ;;
  require (is_valid_fuse x y) ;;
  give (Tree (fused x y) (Node s t) (Z.max m n + 1)).

Lemma tree_sound : sound tree_rule.
Proof. follow. split; [now apply (value_node s t x y) | cbn [height]; lia]. Qed.

Definition value_rule : step fact := '(z, t, _) <- next_tree ;; give (Value t z).

Lemma value_sound : sound value_rule.
Proof. now follow. Qed.

Definition valid_rule (x y : number) : step fact := give (Valid x y (is_valid_fuse x y)).

Lemma valid_sound x y : sound (valid_rule x y).
Proof. now follow. Qed.

Definition fuse_rule (x y : number) : step fact :=
  premise (Fusible x true) ;;
  premise (Fusible y true) ;;
  require (is_valid_fuse x y) ;;
  give (Fuse x y (fused x y)).

Lemma fuse_sound x y : sound (fuse_rule x y).
Proof. now follow. Qed.

Definition height_tree_rule (z n : number) : step fact :=
  '(x, t, levels) <- next_tree ;;
  require ((x =? z) && (n =? of_Z levels)) ;;
  give (Height z n true).

Lemma height_tree_sound z n : sound (height_tree_rule z n).
Proof. follow. exists t. subst levels. split; [now apply (value_is_equal t x z) | assumption]. Qed.

Definition height_high_rule (z n : number) : step fact :=
  highest <- number_of (Hmax z) ;;
  whole n 0 ;;
  require (highest <? n) ;;
  give (Height z n false).

Lemma height_high_sound z n : sound (height_high_rule z n).
Proof. follow. intros Has%H. lra. Qed.

Definition height_none_rule (z n : number) : step fact :=
  whole n 0 ;;
  premise (Fusible z false) ;;
  give (Height z n false).

Lemma height_none_sound z n : sound (height_none_rule z n).
Proof. follow. now intros (t & Has%value_is_fusible & _). Qed.

(** * Members and gaps *)

Definition wild_rule (z : number) : step fact :=
  is_fusible <- truth_of (Fusible z) ;;
  if is_fusible then is_tame <- truth_of (Member Tame z) ;; give (Wild z (negb is_tame))
  else give (Wild z false).

Lemma wild_sound z : sound (wild_rule z).
Proof. follow; unfold wild, tame; tauto. Qed.

Definition gap_rule (r : number) : step fact := z <- number_of (Succ r) ;; give (Gap r (z - r)).

Lemma gap_sound r : sound (gap_rule r).
Proof. follow. unfold gap_is. now setoid_replace (r + (z - r))%Q with z by ring. Qed.

Definition weaksucc_rule (r : number) : step fact :=
  is_fusible <- truth_of (Fusible r) ;;
  if is_fusible then give (WeakSucc r r) else z <- number_of (Succ r) ;; give (WeakSucc r z).

Lemma weaksucc_sound r : sound (weaksucc_rule r).
Proof.
  follow; [split; [split; [assumption | lra] | tauto]|].
  destruct H0 as (Member & Above & Least). split; [split; [assumption | lra]|].
  intros t [Ht [L|E]%Qle_lteq]; [auto | now rewrite <- E in Ht].
Qed.

Definition family_succ_rule (f : family) (r : number) : step fact :=
  g <- number_of (FamilyGap f r) ;; give (FamilySucc f r (r + g)).

Lemma family_succ_sound f r : sound (family_succ_rule f r).
Proof. now follow. Qed.

(** * Bounds *)

Lemma fusible_has_next r : exists z, next fusible r z.
Proof.
  destruct (Qlt_le_dec r 0) as [Negative|Nonnegative].
  - exists 0%Q. split; [now apply fusible_zero|]. split; [assumption|]. intros t Ht _.
    now apply (meek_nonneg (A := fusible)).
  - destruct (closed_and_unbounded _ _ fusible_constructed r Nonnegative) as (x & y & C & B).
    exists y. now apply (consecutive_next _ x).
Qed.

Lemma gap_at_most_member r g z : fusible z -> r < z <= r + g -> gap_at_most r g.
Proof.
  intros Hz [Above Within]. destruct (fusible_has_next r) as [s Next]. exists s. split; [assumption|].
  apply Next in Above; [lra | assumption].
Qed.

Definition bound_member_rule (r g : number) : step fact :=
  z <- witness (fun z => Fusible z true) ;;
  require ((r <? z) && (z <=? r + g)) ;;
  give (GapBound r g true).

Lemma bound_member_sound r g : sound (bound_member_rule r g).
Proof. follow. now apply (gap_at_most_member r g z). Qed.

Definition bound_gap_rule (r g : number) : step fact := a <- number_of (Gap r) ;; give (GapBound r g (a <=? g)).

Lemma bound_gap_sound r g : sound (bound_gap_rule r g).
Proof.
  follow.
  - exists (r + a)%Q. split; [assumption | lra].
  - intros (z & Next & Within). pose proof (next_unique _ _ _ _ H Next). lra.
Qed.

Definition bound_positive_rule (r g : number) : step fact := require (g <=? 0) ;; give (GapBound r g false).

Lemma bound_positive_sound r g : sound (bound_positive_rule r g).
Proof. follow. intros (z & (_ & Above & _) & Within). lra. Qed.

Definition maxgap_bound_rule (r g : number) : step fact :=
  m <- number_of (MaxGap r) ;; give (MaxGapBound r g (m <=? g)).

Lemma maxgap_bound_sound r g : sound (maxgap_bound_rule r g).
Proof.
  follow; destruct H as [Occurs Greatest].
  - intros length L%Greatest. lra.
  - intros Bound. apply Bound in Occurs. lra.
Qed.

(** * Comparisons *)

Definition number_less_rule (x y : number) : step fact := give (NumberLess x y (x <? y)).

Lemma number_less_sound x y : sound (number_less_rule x y).
Proof. follow; lra. Qed.

Definition number_equal_rule (x y : number) : step fact := give (NumberEqual x y (x =? y)).

Lemma number_equal_sound x y : sound (number_equal_rule x y).
Proof. now follow. Qed.

Definition definition_rules : list rule := [
  rule_0 "zero" zero_sound;
  rule_0 "tree" tree_sound;
  rule_0 "value" value_sound;
  rule_nn "valid" valid_sound;
  rule_nn "fuse" fuse_sound;
  rule_nn "height.tree" height_tree_sound;
  rule_nn "height.high" height_high_sound;
  rule_nn "height.none" height_none_sound;
  rule_n "wild" wild_sound;
  rule_n "gap" gap_sound;
  rule_n "weaksucc" weaksucc_sound;
  rule_nn "bound.member" bound_member_sound;
  rule_nn "bound.gap" bound_gap_sound;
  rule_nn "bound.positive" bound_positive_sound;
  rule_nn "maxgap.bound" maxgap_bound_sound;
  rule_nn "number.less" number_less_sound;
  rule_nn "number.equal" number_equal_sound
] ++ for_both_families (fun f => [
  rule_n (dotted f "succ") (family_succ_sound f)
]).
