(** The numbers that the checker computes with.

    A number is a sparse rational together with the member of Q that it stands for, which is never computed.
    So the value of [x + y] is the very term [x + y] of Q, and [autorewrite with value] says so. *)
From Coq Require Import Bool Qpower.
From Fusecert Require Export Dyadic.
From Fusecert Require Import SparseRationals.
Import ListNotations Sparse.

Record number := { delayed : unit -> Q; sparse : Sparse.t; faithful : stands_for sparse (delayed tt) }.

Definition value_of (x : number) : Q := delayed x tt.
Coercion value_of : number >-> Q.

Declare Scope number_scope.
Delimit Scope number_scope with number.
Bind Scope number_scope with number.

(** * Arithmetic

    Evaluation computes the arguments of a lemma, so these lemmas take numbers and never their values. *)

Section Faithful.
  Variables (x y : number) (k : Z).
  Lemma add_faithful : stands_for (add (sparse x) (sparse y)) (x + y).
  Proof using. apply add_spec; apply faithful. Qed.
  Lemma opp_faithful : stands_for (opp (sparse x)) (- x).
  Proof using. apply opp_spec, faithful. Qed.
  Lemma mul_faithful : stands_for (mul (sparse x) (sparse y)) (x * y).
  Proof using. apply mul_spec; apply faithful. Qed.
  Lemma shift_faithful : stands_for (shift (sparse x) k) (x * 2 ^ k).
  Proof using. apply shift_spec, faithful. Qed.
  Lemma power_faithful : stands_for (shift (Sparse.of_Q 1) k) (2 ^ k).
  Proof using. rewrite <- (Qmult_1_l (2 ^ k)). apply shift_spec, of_Q_spec. Qed.
  Lemma double_faithful : stands_for (shift (sparse x) 1) (2 * x).
  Proof using. rewrite Qmult_comm. apply (shift_spec _ 1), faithful. Qed.
End Faithful.

Definition of_Q (q : Q) : number := Build_number (fun _ => q) _ (of_Q_spec q).
Definition of_Z (n : Z) : number := of_Q (inject_Z n).
Definition of_positive (p : positive) : number := of_Z (Zpos p).
Definition number_add (x y : number) : number := Build_number (fun _ => x + y) _ (add_faithful x y).
Definition number_opp (x : number) : number := Build_number (fun _ => - x) _ (opp_faithful x).
Definition number_sub (x y : number) : number := number_add x (number_opp y).
Definition number_mul (x y : number) : number := Build_number (fun _ => x * y) _ (mul_faithful x y).
Definition shifted (x : number) (k : Z) : number := Build_number (fun _ => x * 2 ^ k) _ (shift_faithful x k).
Definition two_to (k : Z) : number := Build_number (fun _ => 2 ^ k) _ (power_faithful k).
Definition doubled (x : number) : number := Build_number (fun _ => 2 * x) _ (double_faithful x).
Definition halved (x : number) : number := shifted x (-1).
Definition fused (x y : number) : number := halved (number_add (number_add x y) (of_Q 1)).

Notation "0" := (of_Q 0) : number_scope.
Notation "1" := (of_Q 1) : number_scope.
Notation "2" := (of_Q 2) : number_scope.
Notation "3" := (of_Q 3) : number_scope.
Notation "- x" := (number_opp x) : number_scope.
Infix "+" := number_add : number_scope.
Infix "-" := number_sub : number_scope.
Infix "*" := number_mul : number_scope.

Lemma value_of_Q q : of_Q q = q :> Q. Proof. reflexivity. Qed.
Lemma value_of_Z n : of_Z n = inject_Z n :> Q. Proof. reflexivity. Qed.
Lemma value_of_positive p : of_positive p = inject_Z (Zpos p) :> Q. Proof. reflexivity. Qed.
Lemma value_add x y : (x + y)%number = x + y :> Q. Proof. reflexivity. Qed.
Lemma value_opp x : (- x)%number = - x :> Q. Proof. reflexivity. Qed.
Lemma value_sub x y : (x - y)%number = x - y :> Q. Proof. reflexivity. Qed.
Lemma value_mul x y : (x * y)%number = x * y :> Q. Proof. reflexivity. Qed.
Lemma value_shifted x k : shifted x k = x * 2 ^ k :> Q. Proof. reflexivity. Qed.
Lemma value_two_to k : two_to k = 2 ^ k :> Q. Proof. reflexivity. Qed.
Lemma value_doubled x : doubled x = 2 * x :> Q. Proof. reflexivity. Qed.
Lemma value_halved x : halved x = x / 2 :> Q. Proof. reflexivity. Qed.
Lemma value_fused x y : fused x y = fuse x y :> Q. Proof. reflexivity. Qed.

#[export] Hint Rewrite value_of_Q value_of_Z value_of_positive value_add value_opp value_sub value_mul value_shifted
  value_two_to value_doubled value_halved value_fused : value.

(** * Tests *)

Definition number_compare (x y : number) : comparison := compare_zero (add (sparse x) (opp (sparse y))).
Definition number_ltb (x y : number) : bool := match number_compare x y with Lt => true | _ => false end.
Definition number_leb (x y : number) : bool := match number_compare x y with Gt => false | _ => true end.
Definition number_eqb (x y : number) : bool := match number_compare x y with Eq => true | _ => false end.

Infix "<?" := number_ltb (at level 70, no associativity) : number_scope.
Infix "<=?" := number_leb (at level 70, no associativity) : number_scope.
Infix "=?" := number_eqb (at level 70, no associativity) : number_scope.

Definition is_dyadic (x : number) : bool := Sparse.is_dyadic (sparse x).
Definition number_exponent (x : number) : Z := exponent (sparse x).
Definition is_integer (x : number) : bool := is_dyadic x && (number_exponent x =? 0)%Z.
Definition is_valid_fuse (x y : number) : bool := ((x <? y + 1) && (y <? x + 1))%number.

(** [decides b P]: the answer b says whether P holds. *)
Definition decides (b : bool) (P : Prop) : Prop := if b then P else ~ P.

Lemma number_compare_spec (x y : number) : CompareSpec (x == y) (x < y) (y < x) (number_compare x y).
Proof.
  change (number_compare x y) with (compare_zero (sparse (x - y))).
  destruct (compare_zero_spec (sparse (x - y)) (x - y) (faithful (x - y))); constructor; lra.
Qed.

Lemma number_ltb_spec (x y : number) : if (x <? y)%number then x < y else y <= x.
Proof. unfold number_ltb. destruct (number_compare_spec x y); lra. Qed.

Lemma number_leb_spec (x y : number) : if (x <=? y)%number then x <= y else y < x.
Proof. unfold number_leb. destruct (number_compare_spec x y); lra. Qed.

Lemma number_eqb_spec (x y : number) : if (x =? y)%number then x == y else ~ x == y.
Proof. unfold number_eqb. destruct (number_compare_spec x y); lra. Qed.

Lemma is_dyadic_spec x : if is_dyadic x then dyadic x else ~ dyadic x.
Proof.
  pose proof (Sparse.is_dyadic_spec (sparse x) x (faithful x)) as H. fold (is_dyadic x) in H.
  destruct (is_dyadic x); now rewrite <- H.
Qed.

Lemma number_exponent_spec x : (0 <= number_exponent x)%Z /\ (dyadic x -> is_unit x (2 ^ (- number_exponent x))).
Proof.
  split; [apply Z.le_max_l|]. intros D.
  now apply (unit_if_divisible _ _ (faithful x)), (Sparse.is_dyadic_spec _ _ (faithful x)).
Qed.

Lemma is_integer_spec x : if is_integer x then exists n, x == inject_Z n else ~ divides 1 x.
Proof.
  unfold is_integer. pose proof (is_dyadic_spec x) as D. destruct (number_exponent_spec x) as [_ Unit].
  destruct (is_dyadic x); [|intros I; apply D; now exists O]. specialize (Unit D).
  destruct (Z.eqb_spec (number_exponent x) 0) as [E|Nonzero]; cbn [andb].
  - rewrite E in Unit. apply is_unit_facts in Unit as (_ & _ & n & Hn). exists n. rewrite Hn. apply Qmult_1_r.
  - intros I%is_unit_integer. pose proof (is_unit_unique _ _ _ _ (Qeq_refl _) Unit I) as E.
    assert (- number_exponent x <= 0 /\ 0 <= - number_exponent x)%Z; [|lia].
    split; apply (Qpower_le_compat_l_inv 2); try easy; now rewrite E.
Qed.

Lemma is_valid_fuse_spec x y : if is_valid_fuse x y then valid_fuse x y else ~ valid_fuse x y.
Proof.
  unfold is_valid_fuse, valid_fuse. generalize (number_ltb_spec x (y + 1)) (number_ltb_spec y (x + 1)).
  autorewrite with value. destruct (x <? _)%number, (y <? _)%number; cbn [andb]; apply Qabs_case; lra.
Qed.

(** * Searches that check their own result *)

(** The floor is refused beyond 2 to this power. *)
Definition largest_expansion : Z := 2 ^ 20.

Definition number_floor (x : number) : option Z :=
  if (largest_expansion <? magnitude (sparse x))%Z then None else
  let n := rounded (sparse x) in
  find (fun n => (of_Z n <=? x) && (x <? of_Z n + 1))%number [n; n - 1]%Z.

Lemma number_floor_spec x n : number_floor x = Some n -> inject_Z n <= x < inject_Z n + 1.
Proof.
  unfold number_floor. destruct (_ <? _)%Z; [easy|]. intros [_ [L U]%andb_prop]%find_some.
  generalize (number_leb_spec (of_Z n) x) (number_ltb_spec x (of_Z n + 1)). rewrite L, U. now split.
Qed.

Definition number_ceil_log2 (x : number) : option Z :=
  let k := magnitude (sparse x) in
  find (fun k => (halved (two_to k) <? x) && (x <=? two_to k))%number [k; k + 1; k - 1]%Z.

Lemma number_ceil_log2_spec x k : number_ceil_log2 x = Some k -> 2 ^ k / 2 < x <= 2 ^ k.
Proof.
  intros [_ [L U]%andb_prop]%find_some.
  generalize (number_ltb_spec (halved (two_to k)) x) (number_leb_spec x (two_to k)). rewrite L, U. now split.
Qed.

Global Opaque of_Q of_Z of_positive number_add number_opp number_sub number_mul shifted two_to doubled halved fused
  number_ltb number_leb number_eqb is_dyadic is_integer is_valid_fuse.
