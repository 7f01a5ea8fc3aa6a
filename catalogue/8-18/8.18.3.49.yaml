format: 1
label: "8.18.3.49"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-2,-1,0,0,0,0], [-2,0,2,2,-2,-1,-1,0], [-1,0,2,-1,1,-1,3,-1], [-1,1,-1,3,2,1,1,0], [-1,1,1,-1,0,3,-1,-2], [-1,2,0,-1,-1,1,1,3], [-1,2,0,-1,2,-2,-2,0], [0,-2,2,0,2,1,-1,2]]
primitive: true
components: ["8.18.3.49"]
transpose: "8.18.3.79"
cardinality: "53271016243200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [8,2,7,-5,-4,-1,6,-3], columns: [-6,5,-8,3,1,-7,-4,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
