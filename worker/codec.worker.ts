// Holds nothing that a late part could import, since WebKit would then evaluate the worker's script a second time.

import { serve } from './serve.ts';

serve();
