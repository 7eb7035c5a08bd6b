<section class="card" aria-label="Inspector"></section>
