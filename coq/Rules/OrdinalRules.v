(** The rules that compute with ordinals. None takes a premise. *)
From Fusecert Require Import Natural Power DescentRuns Rule.

(** * Order and arithmetic *)

Definition less_rule (a b : ordinal) : step fact := give (Less a b (lessb a b)).

Lemma less_sound a b : normal a -> normal b -> sound (less_rule a b).
Proof. intros _ _. apply yields_give. cbn [holds]. now destruct (lessb_spec a b). Qed.

Definition equal_rule (a b : ordinal) : step fact := give (Equal a b (equalb a b)).

Lemma equal_sound a b : normal a -> normal b -> sound (equal_rule a b).
Proof. intros _ _. apply yields_give. cbn [holds]. now destruct (equalb_spec a b). Qed.

Definition sum_rule (a b : ordinal) : step fact := give (Sum a b (a +o b)).

Lemma sum_sound a b : normal a -> normal b -> sound (sum_rule a b).
Proof. intros _ _. now apply yields_give. Qed.

Definition product_rule (a b : ordinal) : step fact := give (Product a b (a *o b)).

Lemma product_sound a b : normal a -> normal b -> sound (product_rule a b).
Proof. intros Na Nb. now apply yields_give, product_is_iff. Qed.

Definition power_rule (a b : ordinal) : step fact := give (Power a b (power a b)).

Lemma power_sound a b : normal a -> normal b -> sound (power_rule a b).
Proof. intros Na Nb. now apply yields_give, power_is_iff. Qed.

Definition nsum_rule (a b : ordinal) : step fact := give (NSum a b (merge a b)).

Lemma nsum_sound a b : normal a -> normal b -> sound (nsum_rule a b).
Proof. intros Na _. apply yields_give. symmetry. now apply merge_spec. Qed.

Definition nprod_rule (a b : ordinal) : step fact := give (NProd a b (merged_product a b)).

Lemma nprod_sound a b : normal a -> normal b -> sound (nprod_rule a b).
Proof. intros Na Nb. apply yields_give. symmetry. now apply merged_product_spec. Qed.

Definition lsub_rule (b a : ordinal) : step fact := if lessb a b then refuse else give (LSub b a (left_sub b a)).

Lemma lsub_sound b a : normal b -> normal a -> sound (lsub_rule b a).
Proof.
  intros _ Na. unfold lsub_rule. destruct (lessb_spec a b); [apply yields_refuse | apply yields_give].
  split; [now apply normal_left_sub | apply sum_left_sub; (easy || ord)].
Qed.

(** * Canonical sequences and descents *)

Definition seq_rule (a : ordinal) (n : number) : step fact :=
  require (negb (is_zero a)) ;;
  p <- positive_of n ;;
  give (Seq a n (canonical a p)).

Lemma seq_sound a n : normal a -> sound (seq_rule a n).
Proof. intros _. follow. split; [now intros -> | now exists p]. Qed.

Definition descent_rule (a b : ordinal) : step fact :=
  if lessb a b then refuse else parameters <- attempt (greedy_runs a b) ;; give (Descent a b parameters).

Lemma descent_sound a b : normal a -> normal b -> sound (descent_rule a b).
Proof.
  intros Na Nb. unfold descent_rule. destruct (lessb_spec a b); follow. apply greedy_runs_shortest; (easy || ord).
Qed.

Definition descends_rule (a b : ordinal) (k : number) : step fact :=
  p <- positive_of k ;;
  yes <- attempt (decide_descent p a b) ;;
  give (Descends a b k yes).

Lemma descends_sound a b k : normal a -> normal b -> sound (descends_rule a b k).
Proof.
  intros Na Nb. follow; rewrite (descends_iff a b k p), <- (decide_descent_spec p a b _ Na Nb) by eassumption; easy.
Qed.

Definition ordinal_rules : list rule := [
  rule_oo "less" less_sound;
  rule_oo "equal" equal_sound;
  rule_oo "sum" sum_sound;
  rule_oo "product" product_sound;
  rule_oo "power" power_sound;
  rule_oo "nsum" nsum_sound;
  rule_oo "nprod" nprod_sound;
  rule_oo "lsub" lsub_sound;
  rule_on "seq" seq_sound;
  rule_oo "descent" descent_sound;
  rule_oon "descends" descends_sound
].
