(** The product of ordinals in closed form. *)
From Fusecert Require Export Supremum.

(** a times a power of w keeps only the leading exponent of a, and a finite factor scales its leading term. *)
Fixpoint product (a b : ordinal) : ordinal :=
  match a, b with
  | Term e k a', Term f n b' => if is_zero f then Term e (k * n) a' else Term (e +o f) n (product a b')
  | _, _ => Zero
  end.
Infix "*o" := product (at level 40, left associativity).

Lemma product_zero_l b : Zero *o b = Zero.
Proof. now destruct b. Qed.

Lemma product_zero_r a : a *o Zero = Zero.
Proof. now destruct a. Qed.

Lemma product_one_r a : a *o finite 1 = a.
Proof. destruct a; simpl; now rewrite ?Pos.mul_1_r. Qed.

Lemma product_infinite e k a f n b : f <> Zero -> Term e k a *o Term f n b = Term (e +o f) n (Term e k a *o b).
Proof. now destruct f. Qed.

Lemma product_one_l b : normal b -> finite 1 *o b = b.
Proof.
  induction b as [|f _ n b IH]; [easy|]. intros N. destruct (is_zero_spec f) as [->|F].
  - now rewrite (finite_tail n b N).
  - unfold finite in *. now rewrite product_infinite, IH by (easy || apply N).
Qed.

Lemma product_below e k a b f : f <> Zero -> b <o omega_to f -> Term e k a *o b <o omega_to (e +o f).
Proof.
  intros F. destruct b as [|g n b]; [easy|]. cbn [product].
  destruct (is_zero g); rewrite !less_omega_to; auto using less_sum_l, sum_less_r.
Qed.

Lemma normal_product a b : normal a -> normal b -> normal (a *o b).
Proof.
  destruct a as [|e k a]; [now rewrite product_zero_l|]. intros Na. induction b as [|f _ n b IH]; [easy|].
  intros (Nf & Nb & L). cbn [product]. destruct (is_zero_spec f); [easy|].
  apply normal_term; auto using product_below. apply normal_sum; [apply Na | easy].
Qed.
#[export] Hint Resolve normal_product : ord.

Lemma product_assoc a b c : a *o (b *o c) = a *o b *o c.
Proof.
  destruct a as [|e k a]; [now rewrite !product_zero_l|].
  destruct b as [|f n b]; [now rewrite product_zero_r, !product_zero_l|].
  induction c as [|g _ m c IH]; [now rewrite !product_zero_r|]. destruct (is_zero_spec g) as [->|G].
  - simpl. destruct (is_zero f); now rewrite ?Pos.mul_assoc.
  - rewrite (product_infinite f), product_infinite, IH by now try apply sum_nonzero.
    destruct (is_zero_spec f) as [->|F].
    + change (Term e k a *o Term Zero n b) with (Term e (k * n) a). now rewrite product_infinite.
    + now rewrite (product_infinite e k a f), product_infinite, sum_assoc.
Qed.

Lemma product_sum a b c : a *o (b +o c) = a *o b +o a *o c.
Proof.
  destruct a as [|e k a]; [now rewrite !product_zero_l|]. induction b as [|f _ n b IH]; [easy|].
  destruct c as [|g m c]; [now rewrite !sum_zero_r|]. destruct (less_total f g) as [H|[<-|H]]; add_terms.
  - assert (G := less_nonzero _ _ H). rewrite (product_infinite e k a g) by easy.
    symmetry. now apply sum_absorbed, product_below, less_omega_to.
  - cbn [product]. destruct (is_zero f); now rewrite sum_level, ?Pos.mul_add_distr_l.
  - assert (F := less_nonzero _ _ H). rewrite !(product_infinite e k a f), IH by easy.
    symmetry. now apply sum_higher, product_below, less_omega_to.
Qed.

Lemma product_successor_eq a b : a *o successor b = a *o b +o a.
Proof. unfold successor. now rewrite product_sum, product_one_r. Qed.

Lemma product_at_most a b c : normal c -> b <=o c -> a *o b <=o a *o c.
Proof. intros N L. destruct (sum_exists b c N L) as (d & _ & ->). rewrite product_sum. apply at_most_sum_l. Qed.

Lemma product_powers e f : omega_to e *o omega_to f = omega_to (e +o f).
Proof. destruct f; [now rewrite sum_zero_r | easy]. Qed.

Lemma product_continuous a b : normal a -> normal b -> is_limit b -> supremum (fun n => a *o canonical b n) (a *o b).
Proof.
  intros Na. destruct a as [|e k a].
  { intros. rewrite product_zero_l. apply (supremum_ext _ _ _ (supremum_constant Zero I)). intros. apply product_zero_l. }
  assert (Ne : normal e) by apply Na. revert b. apply limit_induction; unfold omega_to.
  - intros f Nf. rewrite product_infinite, sum_successor by apply successor_nonzero.
    apply supremum_coefficients; [auto with ord|]. intros n. fold (omega_to (successor f)).
    rewrite canonical_power_successor by easy.
    cbn [product]. destruct (is_zero_spec f) as [->|]; rewrite ?sum_zero_r; do 2 eexists; (split; [reflexivity | nia]).
  - intros f Nf L _. rewrite product_infinite by apply L.
    eapply supremum_ext; [now apply supremum_omega_to, supremum_sum, supremum_canonical|]. intros n.
    fold (omega_to f). rewrite canonical_power_limit by easy. now apply product_infinite, canonical_nonzero.
  - intros p f Np _ _ Mp IH. rewrite product_sum. eapply supremum_ext; [apply supremum_sum, IH; auto with ord|].
    intros n. now rewrite canonical_sum, product_sum.
Qed.

Lemma supremum_product a f c : normal a -> (forall n, normal (f n)) -> supremum f c -> supremum (fun n => a *o f n) (a *o c).
Proof.
  intros Na Nf S. apply (supremum_map (product a)); auto using product_at_most with ord.
  intros L. apply product_continuous; (easy || apply S).
Qed.

Theorem product_is_iff a b c : normal a -> normal b -> product_is a b c <-> c = a *o b.
Proof.
  intros Na Nb. split.
  - induction 1 as [|b c S _ IH|b f c L _ IH S]; [now rewrite product_zero_r | |].
    + rewrite IH, <- product_successor_eq, successor_predecessor; auto with ord.
    + eapply supremum_unique; [|exact S | now apply product_continuous]. cbn beta. auto with ord.
  - intros ->. induction Nb as [|b Nb IH|b Nb L IH] using canonical_induction.
    + rewrite product_zero_r. constructor.
    + rewrite product_successor_eq.
      apply product_successor; [apply is_successor_successor | now rewrite canonical_successor].
    + now apply (product_limit a b _ _ L IH), product_continuous.
Qed.
