(** The value of a quantity, as a function that is never run. Where the quantity is [sane], Statement.v agrees. *)
From Coq Require Import Qround.
From Fusecert Require Export Values HardyClaims Ranks Arrows Quantities.

(** The positive integer x, if x is one. *)
Definition as_positive (x : Q) : positive := Z.to_pos (Qfloor x).

Local Notation rational p := (inject_Z (Z.pos p)).

Fixpoint worth (e : quantity) : Q :=
  let size e := as_positive (worth e) in
  match e with
  | Plain x => x
  | Hardy_of a n => rational (Hardy a (size n))
  | Fgh_of a n => rational (Fgh a (size n))
  | Fgh_eps0_of n => rational (Fgh (tau (Pos.to_nat (as_positive n))) (as_positive n))
  | Arrows_of b k n => rational (arrows (as_positive b) (Pos.to_nat (size k)) (size n))
  | Grahams_number => rational (graham_level 64)
  | D_of f a => rational (Pos.of_nat (d f a))
  | Gap_at r => family_gap Meek r
  | Family_gap_at f r => family_gap f r
  | Max_gap_at r => max_gap r
  | One_over x => / worth x
  end.

Definition size (e : quantity) : positive := as_positive (worth e).
Definition integral (x : Q) : Prop := x == rational (as_positive x).

Fixpoint sane (e : quantity) : Prop :=
  match e with
  | Hardy_of a n | Fgh_of a n => normal a /\ sane n /\ integral (worth n)
  | Fgh_eps0_of n => integral n
  | Arrows_of b k n =>
    (integral b /\ (2 <= as_positive b)%positive) /\ (sane k /\ integral (worth k)) /\ sane n /\ integral (worth n)
  | D_of _ a => normal a /\ a <> Zero
  | One_over x => sane x /\ 0 < worth x
  | _ => True
  end.

(** * Positive integers *)

#[export] Instance as_positive_proper : Proper (Qeq ==> eq) as_positive.
Proof. intros x y E%Qfloor_comp. unfold as_positive. now rewrite E. Qed.

#[export] Instance integral_proper : Proper (Qeq ==> iff) integral.
Proof. intros x y E. unfold integral. now rewrite (as_positive_proper x y E), E. Qed.

Lemma as_positive_rational p : as_positive (rational p) = p.
Proof. unfold as_positive. now rewrite Qfloor_Z. Qed.

Lemma counted x p : x == rational p -> integral x /\ as_positive x = p.
Proof. intros E. unfold integral. now rewrite (as_positive_proper _ _ E), as_positive_rational. Qed.

Lemma integral_rational p : integral (rational p).
Proof. now apply (counted _ p). Qed.

Lemma integer_from x n p : x == inject_Z n -> rational p <= x -> integral x /\ (p <= as_positive x)%positive.
Proof.
  intros E L. rewrite E, <- Zle_Qle in L. destruct n as [|n|]; try lia. now destruct (counted x n E) as [? ->].
Qed.

Lemma as_positive_monotone x y : x <= y -> (as_positive x <= as_positive y)%positive.
Proof. intros L%Qfloor_resp_le. unfold as_positive. destruct (Qfloor x), (Qfloor y); cbn; lia. Qed.

Lemma integral_at_least_one x : integral x -> 1 <= x.
Proof. unfold integral. generalize (as_positive x). intros p ->. rewrite <- (Zle_Qle 1). lia. Qed.

Section Sizes.
  Variables (a : ordinal) (x : number) (k n : quantity) (f : family).
  Lemma size_plain : size (Plain x) = as_positive x.
  Proof using. reflexivity. Qed.
  Lemma size_hardy : size (Hardy_of a n) = Hardy a (size n).
  Proof using. apply as_positive_rational. Qed.
  Lemma size_fgh : size (Fgh_of a n) = Fgh a (size n).
  Proof using. apply as_positive_rational. Qed.
  Lemma size_arrows : size (Arrows_of x k n) = arrows (as_positive x) (Pos.to_nat (size k)) (size n).
  Proof using. apply as_positive_rational. Qed.
  Lemma size_d : size (D_of f a) = Pos.of_nat (d f a).
  Proof using. apply as_positive_rational. Qed.
End Sizes.

#[export] Hint Rewrite size_plain size_hardy size_fgh size_arrows size_d as_positive_rational : size.

(** 2^-n. *)
Definition Half_to (n : quantity) : quantity := One_over (Arrows_of 2 (Plain 1) n).

Lemma worth_half_to n : worth (Half_to n) == half (Pos.to_nat (size n)).
Proof.
  change (/ rational (2 ^ size n) == half (Pos.to_nat (size n))).
  now rewrite half_power, positive_nat_Z, Qpower.Qpower_opp, Pos2Z.inj_pow, Qpower.Zpower_Qpower.
Qed.

(** * Order *)

Definition ordered (strict : bool) (x y : Q) : Prop := x <= y /\ (strict = true -> x < y).
Definition ordered_sizes (strict : bool) (m n : positive) : Prop := (m <= n /\ (strict = true -> m < n))%positive.

Lemma ordered_by_size strict s t : integral (worth s) -> integral (worth t) ->
  ordered strict (worth s) (worth t) <-> ordered_sizes strict (size s) (size t).
Proof. unfold integral, ordered. fold (size s) (size t). intros S T. now rewrite S, T, <- Zle_Qle, <- Zlt_Qlt. Qed.

Lemma same_worth s t : same_quantity s t = true -> worth s == worth t.
Proof.
  by_same_parts s t; cbn [worth]; repeat match goal with E : _ == _ |- _ => rewrite E; clear E end;
    apply Qeq_refl.
Qed.

(** * What Statement.v says *)

Lemma gap_is_iff A r g v {P : Proper (Qeq ==> iff) A} : gap_is A r g -> gap_is A r v <-> v == g.
Proof. intros G. split; [intros V; pose proof (next_unique _ _ _ _ G V); lra | unfold gap_is; now intros ->]. Qed.

Lemma hardy_is_worth a x v : normal a -> integral x -> hardy_is a x v <-> v == rational (Hardy a (as_positive x)).
Proof. apply hardy_is_iff. Qed.

Lemma at_value (P R : Q -> Prop) w : (forall x, P x <-> x == w) -> forall C : Prop,
  (forall x, x == w -> R x <-> C) -> (exists x, P x /\ R x) <-> C.
Proof.
  intros HP C HR. split; [intros (x & E%HP & H); now apply (HR x) | exists w; split; [now apply HP | now apply HR]].
Qed.

Theorem denotes_worth e : sane e -> forall v, denotes (meant e) v <-> v == worth e.
Proof.
  induction e as [|a n IH|a n IH|n|b k IHk n IHn| |f a|r|[] r|r|x IH]; cbn [sane meant denotes worth]; intros S v.
  - reflexivity.
  - destruct S as (N & S & I). apply (at_value _ _ _ (IH S)). intros x E. rewrite <- E in *. now apply hardy_is_worth.
  - destruct S as (N & S & I). apply (at_value _ _ _ (IH S)). intros x E. rewrite <- E in *.
    rewrite fgh_is_hardy_is by easy. now apply hardy_is_worth.
  - pose proof (fun p => fgh_is_hardy_is (tau p) n v (normal_tau p)) as Fast.
    assert (N : forall p, normal (omega_to (tau p))) by (intros p; now pose proof (normal_tau p)). split.
    + intros (p & [_ <-]%counted & H%Fast). now apply hardy_is_worth in H.
    + exists (as_positive n). split; [exact S | now apply Fast, hardy_is_worth].
  - destruct S as ((B & _) & (Sk & Ik) & Sn & In). setoid_rewrite (IHk Sk). setoid_rewrite (IHn Sn). split.
    + now intros (p & q & r & [_ <-]%Qeq_sym%counted & [_ <-]%Qeq_sym%counted & [_ <-]%Qeq_sym%counted & V).
    + exists (as_positive b), (size k), (size n). now repeat split; try apply Qeq_sym.
  - exact (iff_refl _).
  - destruct S as [N A]. pose proof (d_positive f a N A). rewrite d_is_iff, <- positive_nat_Z, Nat2Pos.id by lia. tauto.
  - apply gap_is_iff, fusible_gap_is. typeclasses eauto.
  - rewrite M_is_tame_gap. apply gap_is_iff, family_gap_is. typeclasses eauto.
  - apply gap_is_iff, (family_gap_is Meek). typeclasses eauto.
  - pose proof (max_gap_is r) as G. split.
    + intros V. apply Qle_antisym; [apply G, V | apply V, G].
    + intros E. unfold maxgap_is, greatest, gap_from. now setoid_rewrite E.
  - destruct S as [S P]. setoid_rewrite (IH S). split.
    + intros (one & y & One & Y & _ & V). rewrite V, One, Y. apply Qmult_1_l.
    + intros V. exists 1, (worth x). unfold Qdiv. repeat split; lra.
Qed.

Theorem compared_worth (strict : bool) s t : sane s -> sane t ->
  (if strict then is_smaller else is_no_larger) (meant s) (meant t) <-> ordered strict (worth s) (worth t).
Proof.
  intros S T. unfold ordered. destruct strict; split.
  1, 3: intros (x & y & X%(denotes_worth s S) & Y%(denotes_worth t T) & L); split; try easy; intros; lra.
  all: intros [L Strict]; exists (worth s), (worth t); rewrite !denotes_worth by easy; repeat split; auto.
Qed.
