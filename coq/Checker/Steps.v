(** What a rule is written in. A step uses up premises from the front of a list, and gives a result or fails.

    [yields m P] says that if the premises are established, then any result of m has the property P.
    Each step here comes with such a lemma, in the hint database [steps]. *)
From Coq Require Import Bool.
From Fusecert Require Export Matching.
Import ListNotations.

Definition step (A : Type) : Type := list fact -> option (A * list fact).

Definition yields {A} (m : step A) (P : A -> Prop) : Prop :=
  forall premises a rest, Forall established premises -> m premises = Some (a, rest) -> P a /\ Forall established rest.

Definition give {A} (a : A) : step A := fun premises => Some (a, premises).
Definition refuse {A} : step A := fun _ => None.
Definition bind {A B} (m : step A) (k : A -> step B) : step B :=
  fun premises => match m premises with Some (a, rest) => k a rest | None => None end.

Notation "x <- m ;; k" := (bind m (fun x => k)) (at level 100, m at next level, right associativity).
Notation "' ( x , y ) <- m ;; k" := (bind m (uncurry (fun x y => k)))
  (at level 100, x name, y name, m at next level, right associativity).
Notation "' ( x , y , z ) <- m ;; k" := (bind m (uncurry (uncurry (fun x y z => k))))
  (at level 100, x name, y name, z name, m at next level, right associativity).
Notation "m ;; k" := (bind m (fun _ : unit => k)) (at level 100, right associativity).

Create HintDb steps discriminated.
#[export] Hint Constants Opaque : steps.

Lemma yields_give {A} (a : A) (P : A -> Prop) : P a -> yields (give a) P.
Proof. now intros H premises b rest Known [= <- <-]. Qed.

Lemma yields_refuse {A} (P : A -> Prop) : yields refuse P.
Proof. easy. Qed.

Lemma yields_bind {A B} (m : step A) (k : A -> step B) P : yields m (fun a => yields (k a) P) -> yields (bind m k) P.
Proof.
  unfold bind. intros H premises b rest Known. specialize (H premises). destruct (m premises) as [[a middle]|]; [|easy].
  destruct (H a middle Known eq_refl) as [Later Left]. now apply Later.
Qed.

Lemma yields_weaken {A} (m : step A) (P R : A -> Prop) : yields m P -> (forall a, P a -> R a) -> yields m R.
Proof. intros H W premises a rest Known E. destruct (H _ _ _ Known E). auto. Qed.

(** * Guards *)

Definition require (condition : bool) : step unit := if condition then give tt else refuse.
Definition attempt {A} (result : option A) : step A := match result with Some a => give a | None => refuse end.

Lemma require_yields condition : yields (require condition) (fun _ => condition = true).
Proof. destruct condition; [now apply yields_give | apply yields_refuse]. Qed.

Lemma attempt_yields {A} (result : option A) : yields (attempt result) (fun a => result = Some a).
Proof. destruct result; [now apply yields_give | apply yields_refuse]. Qed.

(** * Premises *)

Definition next_fact : step fact := fun premises => match premises with p :: rest => Some (p, rest) | [] => None end.

(** Reads the first field of some type in the next premise, or the last if [order] is [rev], and leaves it in place. *)
Definition peek {A} (order : list field -> list field) (read : field -> list A) : step A :=
  fun premises =>
    match premises with
    | p :: _ => match flat_map read (order (fields p)) with a :: _ => Some (a, premises) | [] => None end
    | [] => None
    end.

Definition as_number u := match u with NumberField x => [x] | _ => [] end.
Definition as_ordinal u := match u with OrdinalField a => [a] | _ => [] end.

Definition peek_number : step number := peek id as_number.
Definition peek_ordinal : step ordinal := peek id as_ordinal.
Definition peek_integer : step Z := peek id (fun u => match u with IntegerField n => [n] | _ => [] end).
Definition peek_truth : step bool :=
  fun premises =>
    match premises with
    | Tree _ _ _ :: _ => Some (true, premises)
    | _ => peek id (fun u => match u with TruthField yes => [yes] | _ => [] end) premises
    end.

(** The next premise must be this fact. *)
Definition premise (wanted : fact) : step unit := known <- next_fact ;; require (answers known wanted).

Definition premise_with {A} (guess : step A) (question : A -> fact) : step A :=
  a <- guess ;; premise (question a) ;; give a.

(** The value that the next premise gives to a question, as in [number_of (Succ r)] or [truth_of (Fusible z)]. *)
Definition number_of : (number -> fact) -> step number := premise_with (peek (@rev _) as_number).
Definition ordinal_of : (ordinal -> fact) -> step ordinal := premise_with (peek (@rev _) as_ordinal).
Definition truth_of : (bool -> fact) -> step bool := premise_with peek_truth.

(** The number that the next premise is about, as in [witness (fun z => Fusible z true)]. *)
Definition witness : (number -> fact) -> step number := premise_with peek_number.

(** The value, the tree and its height. *)
Definition next_tree : step (number * tree * Z) :=
  known <- next_fact ;; match known with Tree z t levels => give (z, t, levels) | _ => refuse end.

Lemma next_fact_yields : yields next_fact established.
Proof. intros [|p premises] a rest Known [= <- <-]. now inversion Known. Qed.

Lemma peek_yields {A} order (read : field -> list A) : yields (peek order read) (fun _ => True).
Proof.
  intros [|p premises] a rest Known; [easy|]. unfold peek. destruct (flat_map _ _); [easy|]. now intros [= <- <-].
Qed.

Lemma peek_truth_yields : yields peek_truth (fun _ => True).
Proof.
  intros [|p premises] a rest Known; [easy|]. destruct p; try exact (peek_yields id _ _ _ _ Known). now intros [= <- <-].
Qed.

Lemma premise_yields wanted : yields (premise wanted) (fun _ => established wanted).
Proof.
  apply yields_bind, (yields_weaken _ _ _ next_fact_yields). intros known Known.
  apply (yields_weaken _ _ _ (require_yields _)). intros _ Same. now apply (answers_established known).
Qed.

Lemma premise_with_yields {A} (guess : step A) question :
  yields guess (fun _ => True) -> yields (premise_with guess question) (fun a => established (question a)).
Proof.
  intros Guess. apply yields_bind, (yields_weaken _ _ _ Guess). intros a _.
  apply yields_bind, (yields_weaken _ _ _ (premise_yields _)). intros _ H. now apply yields_give.
Qed.

Lemma number_of_yields question : yields (number_of question) (fun x => established (question x)).
Proof. apply premise_with_yields, peek_yields. Qed.

Lemma ordinal_of_yields question : yields (ordinal_of question) (fun a => established (question a)).
Proof. apply premise_with_yields, peek_yields. Qed.

Lemma truth_of_yields question : yields (truth_of question) (fun yes => established (question yes)).
Proof. apply premise_with_yields, peek_truth_yields. Qed.

Lemma witness_yields question : yields (witness question) (fun x => established (question x)).
Proof. apply premise_with_yields, peek_yields. Qed.

Lemma next_tree_yields : yields next_tree (fun '(z, t, levels) => established (Tree z t levels)).
Proof.
  apply yields_bind, (yields_weaken _ _ _ next_fact_yields). intros [] Known; try apply yields_refuse.
  now apply yields_give.
Qed.

(** * Numbers *)

(** x is an integer from [lowest] on. It is not multiplied out. *)
Definition whole (x lowest : number) : step unit := require (is_integer x && (lowest <=? x)%number).

Definition floor_of (x : number) : step Z := attempt (number_floor x).
Definition integer_of (x : number) : step Z := n <- floor_of x ;; require (x =? of_Z n)%number ;; give n.
Definition positive_of (x : number) : step positive := n <- integer_of x ;; match n with Zpos p => give p | _ => refuse end.
Definition natural_of (x : number) : step nat := n <- integer_of x ;; require (0 <=? n)%Z ;; give (Z.to_nat n).
Definition ceil_log2_of (x : number) : step Z := attempt (number_ceil_log2 x).
Definition exponent_of (x : number) : step Z := give (number_exponent x).
Definition unit_of (x : number) : step number := give (two_to (- number_exponent x)).

Lemma floor_of_yields x : yields (floor_of x) (fun n => inject_Z n <= x < inject_Z n + 1).
Proof. apply (yields_weaken _ _ _ (attempt_yields _)), number_floor_spec. Qed.

Lemma integer_of_yields x : yields (integer_of x) (fun n => x == inject_Z n).
Proof.
  apply yields_bind, (yields_weaken _ _ _ (floor_of_yields _)). intros n _.
  apply yields_bind, (yields_weaken _ _ _ (require_yields _)). intros _ E.
  apply yields_give. generalize (number_eqb_spec x (of_Z n)). now rewrite E, value_of_Z.
Qed.

Lemma positive_of_yields x : yields (positive_of x) (fun p => x == inject_Z (Zpos p)).
Proof.
  apply yields_bind, (yields_weaken _ _ _ (integer_of_yields _)). intros [|p|p] E; try apply yields_refuse.
  now apply yields_give.
Qed.

Lemma natural_of_yields x : yields (natural_of x) (fun k => x == inject_Z (Z.of_nat k)).
Proof.
  apply yields_bind, (yields_weaken _ _ _ (integer_of_yields _)). intros n E.
  apply yields_bind, (yields_weaken _ _ _ (require_yields _)). intros _ L%Z.leb_le.
  apply yields_give. now rewrite Z2Nat.id.
Qed.

Lemma ceil_log2_of_yields x : yields (ceil_log2_of x) (fun k => 2 ^ k / 2 < x <= 2 ^ k).
Proof. apply (yields_weaken _ _ _ (attempt_yields _)), number_ceil_log2_spec. Qed.

Lemma exponent_of_yields x : yields (exponent_of x) (fun e => (0 <= e)%Z /\ (dyadic x -> is_unit x (2 ^ (- e)))).
Proof. apply yields_give, number_exponent_spec. Qed.

Lemma unit_of_yields x : yields (unit_of x) (fun m => pow2 m /\ (dyadic x -> is_unit x m)).
Proof. apply yields_give. rewrite value_two_to. split; [apply pow2_power | apply number_exponent_spec]. Qed.

#[export] Hint Resolve require_yields attempt_yields next_fact_yields peek_yields peek_truth_yields premise_yields
  number_of_yields ordinal_of_yields truth_of_yields witness_yields next_tree_yields floor_of_yields integer_of_yields
  positive_of_yields natural_of_yields ceil_log2_of_yields exponent_of_yields unit_of_yields : steps.
