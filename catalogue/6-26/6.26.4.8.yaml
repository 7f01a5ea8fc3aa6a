format: 1
label: "6.26.4.8"
order: 6
weight: 26
max_entry: 4
representative: [[-4,-2,-2,-1,-1,0], [-2,0,1,2,4,-1], [-2,4,0,1,-1,2], [-1,-1,4,-2,0,2], [-1,1,2,0,-2,-4], [0,-2,1,4,-2,1]]
primitive: true
components: ["6.26.4.8"]
transpose: "6.26.4.8"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.2"
  structure: "C12"
  generators: [{rows: [2,-5,-6,-1,-3,-4], columns: [-5,-4,1,-3,6,2]}]
transpose_witness: {rows: [1,3,2,5,4,-6], columns: [1,3,2,5,4,-6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-2,-2,-1,-1,0], [-2,1,0,2,4,-1], [-2,0,4,1,-1,2], [-1,2,1,0,-2,-4], [-1,4,-1,-2,0,2], [0,-1,2,-4,2,-1]]
  witness: {rows: [1,2,3,5,4,-6], columns: [1,3,2,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-2,-4,-2,-1,-1,0], [-4,1,1,0,2,-2], [-2,1,-1,2,0,4], [-1,0,2,2,-4,-1], [-1,2,0,-4,-2,1], [0,-2,4,-1,1,2]]
  witness: {rows: [1,-4,-5,-6,-2,3], columns: [3,1,2,5,4,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
