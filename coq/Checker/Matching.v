(** When one fact answers for another: they are of one kind, and their fields are equal by value. *)
From Coq Require Import Bool.
From Fusecert Require Import Order Leave Spine Successor.
From Fusecert Require Instances.
From Fusecert Require Export Facts.
Import ListNotations.

Fixpoint same_tree (s t : tree) : bool :=
  match s, t with
  | Leaf, Leaf => true
  | Node s s', Node t t' => same_tree s t && same_tree s' t'
  | _, _ => false
  end.

Fixpoint same_runs (r s : list (positive * positive)) : bool :=
  match r, s with
  | [], [] => true
  | (p, m) :: r, (q, n) :: s => (p =? q)%positive && (m =? n)%positive && same_runs r s
  | _, _ => false
  end.

Definition same_field (u v : field) : bool :=
  match u, v with
  | NumberField x, NumberField y => (x =? y)%number
  | OrdinalField a, OrdinalField b => equalb a b
  | TruthField a, TruthField b => Bool.eqb a b
  | FamilyField f, FamilyField g => same_family f g
  | IntegerField m, IntegerField n => (m =? n)%Z
  | TreeField s, TreeField t => same_tree s t
  | QuantityField s, QuantityField t => same_quantity s t
  | RunsField r, RunsField s => same_runs r s
  | _, _ => false
  end.

Fixpoint same_fields (l m : list field) : bool :=
  match l, m with [], [] => true | u :: l, v :: m => same_field u v && same_fields l m | _, _ => false end.

Definition same (p q : fact) : bool := if (tag p =? tag q)%positive then same_fields (fields p) (fields q) else false.

(** A tree also answers whether its value is fusible. *)
Definition answers (known wanted : fact) : bool :=
  same match known with Tree z _ _ => Fusible z true | _ => known end wanted.

Definition equal_fields (u v : field) : Prop :=
  match u, v with
  | NumberField x, NumberField y => x == y
  | QuantityField s, QuantityField t => same_quantity s t = true
  | _, _ => u = v
  end.

Lemma same_tree_eq s : forall t, same_tree s t = true -> s = t.
Proof. induction s; intros [|t t']; try easy. intros [? ?]%andb_prop. f_equal; auto. Qed.

Lemma same_runs_eq r : forall s, same_runs r s = true -> r = s.
Proof.
  induction r as [|[p m] r IH]; intros [|[q n] s]; try easy.
  now intros [[->%Pos.eqb_eq ->%Pos.eqb_eq]%andb_prop ->%IH]%andb_prop.
Qed.

Lemma same_field_equal u v : same_field u v = true -> equal_fields u v.
Proof.
  destruct u, v; try discriminate; cbn; intros E; try exact E; f_equal;
    auto using same_number_equal, eqb_prop, same_family_eq, same_tree_eq, same_runs_eq.
  - now apply equalb_true.
  - now apply Z.eqb_eq.
Qed.

Fixpoint all_equal (l m : list field) : Prop :=
  match l, m with [], [] => True | u :: l, v :: m => equal_fields u v /\ all_equal l m | _, _ => False end.

Lemma same_fields_equal l : forall m, same_fields l m = true -> all_equal l m.
Proof. induction l as [|u l IH]; intros [|v m]; try easy. now intros [?%same_field_equal ?%IH]%andb_prop. Qed.

Lemma all_equal_normal l : forall m, all_equal l m -> all_normal l -> all_normal m.
Proof.
  induction l as [|u l IH]; intros [|v m]; try easy. intros [E Rest]. specialize (IH m Rest).
  destruct u, v; try discriminate E; try exact IH. injection E as ->. cbn. tauto.
Qed.

(** * No meaning depends on how a number is written *)

Lemma respects_both_ways (A : Q -> Prop) : (forall x y, A x -> x == y -> A y) -> Proper (Qeq ==> iff) A.
Proof. intros H x y E. split; intros Hx; now apply (H _ _ Hx). Qed.

#[local] Instance fusible_respects : Proper (Qeq ==> iff) fusible.
Proof.
  apply respects_both_ways. intros x y H E.
  destruct H as [|a b]; [apply fusible_zero | apply (fusible_fuse a b)]; now rewrite <- ?E.
Qed.

#[local] Instance member_respects f : Proper (Qeq ==> iff) (member f).
Proof. apply respects_both_ways. intros x y (A & C & H) E. exists A. eauto using (respects_equality f A C). Qed.

#[local] Instance value_respects t : Proper (Qeq ==> iff) (value_is t).
Proof.
  apply respects_both_ways. intros x y H E.
  destruct H as [|s t a b]; [apply value_leaf | apply (value_node s t a b)]; now rewrite <- ?E.
Qed.

#[local] Instance M_respects : Proper (Qeq ==> eq ==> iff) M.
Proof. intros r r' E g _ <-. rewrite !Instances.M_is_tame_gap. unfold gap_is, tame. now rewrite E. Qed.

#[local] Instance decides_respects yes : Proper (iff ==> iff) (decides yes).
Proof. intros P Q E. destruct yes; cbn; tauto. Qed.

Lemma value_is_equal t x y : value_is t x -> x == y -> value_is t y.
Proof. now intros H <-. Qed.

Lemma value_is_fusible t z : value_is t z -> fusible z.
Proof. induction 1 as [|s t x y]; [now apply fusible_zero | now apply (fusible_fuse x y)]. Qed.

Lemma forwards (P Q : Prop) : (P <-> Q) -> P -> Q.
Proof. tauto. Qed.

Ltac unfold_meanings :=
  cbv beta delta [fuse_is valid_fuse fuse hmin_is hmax_is count_height_is has_height has_size least greatest succ_is
    weaksucc_is pred_is gap_is gap_at_most limit ord_is fus_is order_type conjecture_on_grid agree count_is on_grid
    power_of_half lastgap_is maxgap_is maxgap_at_most gap_from wild tame meek leastwild_is rank_is d_is chi_is counts
    seq_is descends hardy_is fgh_is fgh_eps0_is].

Lemma same_denotes s t : same_quantity s t = true -> forall v, denotes (meant s) v <-> denotes (meant t) v.
Proof.
  by_same_parts s t; intros v; try destruct f; cbn [meant denotes]; unfold_meanings;
    repeat match goal with
           | E : value_of _ == _ |- _ => setoid_rewrite E; clear E
           | E : forall v, _ <-> _ |- _ => setoid_rewrite E; clear E
           end; reflexivity.
Qed.

Lemma same_holds p q : (tag p =? tag q)%positive = true -> all_equal (fields p) (fields q) -> holds p -> holds q.
Proof.
  destruct p, q; try exact (fun H => False_ind _ (diff_false_true H)); intros _;
    cbv beta iota delta [all_equal equal_fields fields view holds];
    repeat lazymatch goal with
           | |- same_quantity _ _ = true /\ _ -> _ => intros [Same Rest]; pose proof (same_denotes _ _ Same);
             clear Same; revert Rest
           | |- _ = _ /\ _ -> _ => intros [[= <-] Rest]; revert Rest
           | |- _ == _ /\ _ -> _ => intros [? Rest]; revert Rest
           end; intros _; apply forwards.
  all: try (destruct strict; unfold is_smaller, is_no_larger;
            now repeat match goal with E : forall v, _ <-> _ |- _ => setoid_rewrite E; clear E end).
  all: unfold_meanings;
    repeat match goal with E : value_of ?x == _ |- _ => setoid_rewrite E; clear E end; reflexivity.
Qed.

Lemma same_established p q : same p q = true -> established p -> established q.
Proof.
  unfold same. destruct (_ =? _)%positive eqn:Kind; [|easy]. intros Equal%same_fields_equal [Holds Normal].
  split; [now apply (same_holds p) | now apply (all_equal_normal (fields p))].
Qed.

Theorem answers_established known wanted : answers known wanted = true -> established known -> established wanted.
Proof.
  intros Same Known. apply (same_established _ _ Same). destruct known; try exact Known.
  split; [apply (value_is_fusible t), Known | exact I].
Qed.
