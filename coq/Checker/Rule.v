(** A rule has a name, and makes a fact from the arguments and the premises of a line. It carries its proof.

    Importing this file gives all that a file of rules needs. Import it last, as Coq also calls the factorial [fact]. *)
From Coq Require Export Bool.
From Coq Require Import String.
From Fusecert Require Export Follow.
Export ListNotations String.StringSyntax.
From Coq Require Import List.

Notation sound m := (yields m holds).

Record rule := {
  rule_name : string;
  apply_rule : list ordinal -> list number -> step fact;
  rule_sound : forall ordinals numbers, Forall normal ordinals -> sound (apply_rule ordinals numbers);
}.

(** The name of a family's copy of a rule, such as tame.step. *)
Definition dotted (f : family) (suffix : string) : string :=
  append match f with Tame => "tame." | Meek => "meek." end%string suffix.

Definition for_both_families (rules : family -> list rule) : list rule := rules Tame ++ rules Meek.

(** Each letter in the name of a maker below is one argument: o for an ordinal, and n for a number. *)
Local Ltac by_arity :=
  intros ordinals numbers Normal; cbv beta;
  repeat match goal with |- sound (match ?l with _ => _ end) => destruct l end; try apply yields_refuse;
  repeat match goal with H : Forall _ (_ :: _) |- _ => apply Forall_cons_iff in H as [? H] end; auto.

Definition rule_0 (name : string) {m} (H : sound m) : rule.
Proof.
  refine (Build_rule name (fun os ns => match os, ns with [], [] => m | _, _ => refuse end) _). abstract by_arity.
Defined.

Definition rule_n (name : string) {m} (H : forall x : number, sound (m x)) : rule.
Proof.
  refine (Build_rule name (fun os ns => match os, ns with [], [x] => m x | _, _ => refuse end) _). abstract by_arity.
Defined.

Definition rule_nn (name : string) {m} (H : forall x y : number, sound (m x y)) : rule.
Proof.
  refine (Build_rule name (fun os ns => match os, ns with [], [x; y] => m x y | _, _ => refuse end) _).
  abstract by_arity.
Defined.

Definition rule_nnn (name : string) {m} (H : forall x y z : number, sound (m x y z)) : rule.
Proof.
  refine (Build_rule name (fun os ns => match os, ns with [], [x; y; z] => m x y z | _, _ => refuse end) _).
  abstract by_arity.
Defined.

Definition rule_o (name : string) {m} (H : forall a, normal a -> sound (m a)) : rule.
Proof.
  refine (Build_rule name (fun os ns => match os, ns with [a], [] => m a | _, _ => refuse end) _). abstract by_arity.
Defined.

Definition rule_on (name : string) {m} (H : forall a (x : number), normal a -> sound (m a x)) : rule.
Proof.
  refine (Build_rule name (fun os ns => match os, ns with [a], [x] => m a x | _, _ => refuse end) _). abstract by_arity.
Defined.

Definition rule_oo (name : string) {m} (H : forall a b, normal a -> normal b -> sound (m a b)) : rule.
Proof.
  refine (Build_rule name (fun os ns => match os, ns with [a; b], [] => m a b | _, _ => refuse end) _).
  abstract by_arity.
Defined.

Definition rule_oon (name : string) {m} (H : forall a b (x : number), normal a -> normal b -> sound (m a b x)) : rule.
Proof.
  refine (Build_rule name (fun os ns => match os, ns with [a; b], [x] => m a b x | _, _ => refuse end) _).
  abstract by_arity.
Defined.
