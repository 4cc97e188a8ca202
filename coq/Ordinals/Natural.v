(** The natural sum and product, computed by merging. *)
From Fusecert Require Export Order.

Fixpoint merge (a : ordinal) : ordinal -> ordinal :=
  match a with
  | Zero => fun b => b
  | Term e k a' => fix into b :=
    match b with
    | Zero => a
    | Term f n b' =>
      match order e f with Gt => Term e k (merge a' b) | Eq => Term f (k + n) (merge a' b') | Lt => Term f n (into b') end
    end
  end.

Fixpoint merged_product (a b : ordinal) : ordinal :=
  match a with Zero => Zero | Term e k a' => merge (term_times e k b) (merged_product a' b) end.

Lemma insert_below e k a f : e <o f -> a <o omega_to f -> insert_term e k a <o omega_to f.
Proof. destruct a as [|g n b]; cbn [insert_term]; [|destruct (order e g)]; now rewrite !less_omega_to. Qed.

Lemma insert_first e k a : a <o omega_to e -> insert_term e k a = Term e k a.
Proof. destruct a as [|f n b]; [easy|]. intros L%less_omega_to. simpl. now rewrite (order_antisym f e), L. Qed.

Lemma normal_insert e k a : normal e -> normal a -> normal (insert_term e k a).
Proof.
  intros Ne. induction a as [|f _ n b IH]; [easy|]. intros N. cbn [insert_term]. destruct (order_spec e f); [easy | |].
  - destruct N as (Nf & Nb & L). auto using insert_below with ord.
  - now apply normal_term, less_omega_to.
Qed.

Lemma normal_natural_sum a b : normal a -> normal b -> normal (natural_sum a b).
Proof. intros Na Nb. induction a; [easy|]. destruct Na as (? & ? & _). simpl. auto using normal_insert. Qed.

Lemma normal_term_times e k b : normal e -> normal b -> normal (term_times e k b).
Proof.
  intros Ne Nb. induction b; [easy|]. destruct Nb as (? & ? & _). simpl. auto using normal_insert, normal_natural_sum.
Qed.

Lemma merge_zero a : merge a Zero = a.
Proof. now destruct a. Qed.

Lemma merge_later a f n b : a <o omega_to f -> merge a (Term f n b) = Term f n (merge a b).
Proof. destruct a; [easy|]. intros L%less_omega_to. simpl. now rewrite L. Qed.

Lemma merge_below a b f : a <o omega_to f -> b <o omega_to f -> merge a b <o omega_to f.
Proof. destruct a as [|e k a], b as [|g n b]; try easy. simpl merge. destruct (order e g); now rewrite !less_omega_to. Qed.

Lemma merge_term e k a b : a <o omega_to e -> merge (Term e k a) b = insert_term e k (merge a b).
Proof.
  intros L. induction b as [|f _ n b IH]; [now rewrite !merge_zero, insert_first|].
  change (merge (Term e k a) (Term f n b)) with
    match order e f with
    | Gt => Term e k (merge a (Term f n b))
    | Eq => Term f (k + n) (merge a b)
    | Lt => Term f n (merge (Term e k a) b)
    end.
  destruct (order_spec e f) as [<-|H|H].
  - rewrite merge_later by easy. simpl. now rewrite order_refl.
  - rewrite merge_later by (apply (less_trans _ _ _ L); now apply omega_to_less). cbn [insert_term]. now rewrite H, IH.
  - symmetry. now apply insert_first, merge_below, less_omega_to.
Qed.

Theorem merge_spec a b : normal a -> merge a b = natural_sum a b.
Proof. induction a as [|e _ k a IH]; [easy|]. intros (_ & N & L). now rewrite merge_term, IH. Qed.

Theorem merged_product_spec a b : normal a -> normal b -> merged_product a b = natural_product a b.
Proof.
  intros Na Nb. induction a as [|e _ k a IH]; [easy|]. destruct Na as (Ne & Na & _).
  cbn [merged_product]. now rewrite merge_spec, IH by now try apply normal_term_times.
Qed.
